package planes

import (
	"slices"

	"emptycircle/core/draw"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
)

// scene is what the pictures of one version need. All but the tetrahedra are made when they are first asked for.
type scene struct {
	sites      *sites
	tetrahedra []mesh.Vertex
	// areKept is nil unless the tetrahedra are a solid's.
	areKept []bool
	spheres []draw.Vec
	faces   *site.Faces
	// outer holds the hull, and lidded the same with fewer faces in the planes.
	outer, lidded []tetrahedron
}

// mostDrawn is the most tetrahedra in a picture. Past it a picture shows only the sites.
const mostDrawn = 1_000_000

func (d *Diagram) scene() *scene {
	k := d.current()
	if k.scene != nil {
		return k.scene
	}
	s := &scene{sites: d.sites, tetrahedra: d.overlay().next(nil, 4*mostDrawn+1)}
	if len(s.tetrahedra) > 4*mostDrawn {
		s.tetrahedra = nil
	}
	k.scene = s
	return s
}

func (s *scene) count() int { return len(s.tetrahedra) / 4 }

func (s *scene) tetrahedron(i int) []mesh.Vertex { return s.tetrahedra[4*i:][:4] }

// centres returns that of each tetrahedron's sphere.
func (s *scene) centres() []draw.Vec {
	if s.spheres == nil {
		s.spheres = make([]draw.Vec, s.count())
		for i := range s.spheres {
			s.spheres[i], _ = s.sites.Circumsphere(tetrahedron(s.tetrahedron(i)))
		}
	}
	return s.spheres
}

func (s *scene) triangles() *site.Faces {
	if s.faces == nil {
		s.faces = site.NewFaces(s.tetrahedra, 4)
	}
	return s.faces
}

// outerCorner is the one opposite the face by which a tetrahedron of the hull lies on it.
const outerCorner = 3

// hull returns a tetrahedron for each face of the hull.
func (s *scene) hull() []tetrahedron {
	if s.outer != nil {
		return s.outer
	}
	triangles := s.triangles()
	for i, owners := range triangles.Owners {
		if owners[0] == owners[1] {
			t := s.tetrahedron(int(owners[0]))
			inner := site.Opposite(t, triangles.Face(i))
			a, b, c := tetrahedron(t).face(slices.Index(t, inner))
			s.outer = append(s.outer, tetrahedron{a, c, b, inner})
		}
	}
	return s.outer
}

// liddedHull is hull with the triangles in each plane replaced by a fan from the outline of its sites. Without edges the two look the same.
func (s *scene) liddedHull() []tetrahedron {
	if s.lidded != nil {
		return s.lidded
	}
	var hasLid [2]bool
	for _, t := range s.hull() {
		plane := 1 - s.sites.Of[t[outerCorner]]
		switch {
		case !s.sites.In(plane, t[0]) || !s.sites.In(plane, t[1]) || !s.sites.In(plane, t[2]):
			s.lidded = append(s.lidded, t)
		case !hasLid[plane]:
			// If one triangle of a plane is on the hull, all are.
			hasLid[plane] = true
			outline := s.sites.meshes[plane].Neighbours(mesh.Infinity, nil)
			for i := 2; i < len(outline); i++ {
				fan := tetrahedron{outline[0], outline[i-1], outline[i], t[outerCorner]}
				if s.sites.Orient(fan[0], fan[1], fan[2], fan[3]) != s.sites.Orient(t[0], t[1], t[2], t[3]) {
					fan[0], fan[1] = fan[1], fan[0]
				}
				s.lidded = append(s.lidded, fan)
			}
		}
	}
	return s.lidded
}
