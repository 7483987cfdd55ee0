package sphere

import (
	"iter"
	"math"
	"math/rand/v2"

	"emptycircle/core/draw"
	"emptycircle/core/internal/lonlat"
	"emptycircle/core/mesh"
)

// feature is a cell, an edge or a triangle in longitude and latitude: its one, two or three sites, and its rings or lines.
type feature struct {
	sites []mesh.Vertex
	parts [][]lonlat.Position
}

type features = iter.Seq[feature]

func (d *Diagram) newSheet(faces, room int) *lonlat.Sheet {
	clearance := 1.0
	for v := range d.Mesh.Vertices {
		if offAxis := math.Hypot(d.geometry.Units[v].X, d.geometry.Units[v].Y); offAxis > 0 {
			clearance = min(clearance, offAxis)
		}
	}
	return lonlat.NewSheet(faces, room, clearance)
}

const (
	// One edge in trialShare is laid out on trial, and the forecast from those must pass the room by trialMargin.
	trialShare, trialMargin = 32, 1.1
	// leastTrialRoom is so much more than any one edge takes that chance cannot use up the margin.
	leastTrialRoom = 1 << 20
)

// layOut returns a sheet with the border of every edge, or false if a sample shows that there is far too little room.
func (d *Diagram) layOut(faces, room int, addBorder func(*lonlat.Sheet, mesh.Edge)) (*lonlat.Sheet, bool) {
	if room >= leastTrialRoom {
		trial, random := d.newSheet(faces, int(trialMargin*float64(room/trialShare))), rand.New(rand.NewPCG(1, 1))
		for e := range d.halfEdges {
			if random.IntN(trialShare) == 0 {
				addBorder(trial, e)
			}
		}
		if trial.IsFull() {
			return nil, false
		}
	}
	sheet := d.newSheet(faces, room)
	for e := range d.halfEdges {
		addBorder(sheet, e)
	}
	return sheet, true
}

// siteCorner keeps a site's own degrees, if it has any.
func (d *Diagram) siteCorner(v mesh.Vertex) lonlat.Corner {
	if g := d.geometry; g.lonLat {
		return lonlat.CornerWith(g.Units[v], g.degrees[v].X, g.degrees[v].Y)
	}
	return lonlat.CornerAt(d.geometry.Units[v])
}

// cellFeatures reports false if the cells need more positions than there is room for.
func (d *Diagram) cellFeatures(room int) (features, bool) {
	g := d.geometry
	add := func(sheet *lonlat.Sheet, a, b mesh.Vertex, from, to lonlat.Corner) {
		arc := lonlat.Arc{From: from, To: to, Normal: g.Bisector(a, b)}
		sheet.AddBisector(arc, [2]lonlat.Face{lonlat.Face(a), lonlat.Face(b)}, [2]Vec{g.Units[a], g.Units[b]})
	}
	corners := make([]lonlat.Corner, d.Mesh.Slots())
	for t := range mesh.Triangle(len(corners)) {
		if !d.Mesh.IsGhost(t) {
			corners[t] = lonlat.CornerAt(d.voronoiVertex(t))
		}
	}
	sheet, mayFit := d.layOut(d.Roster.Slots(), room, func(sheet *lonlat.Sheet, e mesh.Edge) {
		add(sheet, d.Mesh.Origin(e), d.Mesh.Target(e), corners[d.Mesh.Twin(e).Triangle()], corners[e.Triangle()])
	})
	if !mayFit {
		return nil, false
	}
	if a, b := d.Mesh.Pair(); d.Mesh.Len() == 2 {
		east := draw.Facing(g.Bisector(a, b), 0)[0]
		add(sheet, a, b, lonlat.CornerAt(east), lonlat.CornerAt(east.Scale(-1)))
		add(sheet, a, b, lonlat.CornerAt(east.Scale(-1)), lonlat.CornerAt(east))
	}
	areas := make([]float64, d.Roster.Slots())
	for v := range d.Mesh.Vertices {
		areas[v] = g.Area(v, d.Mesh.Neighbours(v, nil))
	}
	fits := sheet.Settle(areas)

	return func(yield func(feature) bool) {
		for _, v := range d.Roster.Sites {
			if !d.hull.hides(v) && !yield(d.cellFeature(sheet, v)) {
				return
			}
		}
	}, fits
}

func (d *Diagram) cellFeature(sheet *lonlat.Sheet, v mesh.Vertex) feature {
	var normals []Vec
	holdsSite := true
	for _, other := range d.Mesh.Neighbours(v, nil) {
		normals = append(normals, d.geometry.Bisector(v, other))
		// A power cell may lie away from its site.
		holdsSite = holdsSite && (!d.geometry.Weighted || d.geometry.CompareDots(v, v, other) >= 0)
	}
	anchor := d.siteCorner(v)
	if e := d.Mesh.Leaving(v); !holdsSite && e != mesh.NoEdge {
		anchor = lonlat.CornerAt(d.voronoiVertex(e.Triangle()))
	}
	return feature{[]mesh.Vertex{v}, sheet.Rings(lonlat.Face(v), normals, anchor, holdsSite)}
}

// voronoiVertex returns the centre of a triangle's cap. Its error is largest if the triangle is thin, and
// then matters only across the bisector of the shortest side, so it is put back on that.
func (d *Diagram) voronoiVertex(t mesh.Triangle) Vec {
	g, shortest := d.geometry, t.Edge()
	length := func(e mesh.Edge) float64 { return g.Units[d.Mesh.Origin(e)].Sub(g.Units[d.Mesh.Target(e)]).Length() }
	for e := t.Edge() + 1; e < t.Edge()+3; e++ {
		if length(e) < length(shortest) {
			shortest = e
		}
	}
	centre, _ := g.Cap(d.Mesh.Corners(t))
	normal := g.Bisector(d.Mesh.Origin(shortest), d.Mesh.Target(shortest))
	return centre.Sub(normal.Scale(normal.Dot(centre)))
}

// arc returns the shorter one between two sites. If they are opposite it takes any.
func (d *Diagram) arc(a, b mesh.Vertex) lonlat.Arc {
	from, to := d.siteCorner(a), d.siteCorner(b)
	// Either has the plane of the two, and is short where they are nearly in line.
	step := d.geometry.Chord(b, a)
	if from.Dot(to.Vec) < 0 {
		step = from.Add(to.Vec)
	}
	normal := from.Cross(step)
	if normal == (Vec{}) {
		normal = draw.Facing(from.Vec, 0)[0]
	}
	// Rounding must not tip the normal towards the sites.
	normal = normal.Unit()
	return lonlat.Arc{From: from, To: to, Normal: normal.Sub(from.Scale(normal.Dot(from.Vec))).Unit()}
}

func (d *Diagram) edgeFeatures(yield func(feature) bool) {
	sheet := d.newSheet(0, 0)
	edge := func(a, b mesh.Vertex) feature { return feature{[]mesh.Vertex{a, b}, sheet.Lines(d.arc(a, b))} }
	if d.Mesh.Len() == 2 {
		yield(edge(d.Mesh.Pair()))
	}
	for e := range d.halfEdges {
		kept := d.isSmall(e.Triangle()) || d.isSmall(d.Mesh.Twin(e).Triangle())
		if kept && !yield(edge(d.Mesh.Origin(e), d.Mesh.Target(e))) {
			return
		}
	}
}

// triangleFeatures is cellFeatures for the triangles.
func (d *Diagram) triangleFeatures(room int) (features, bool) {
	areas := make([]float64, d.Mesh.Slots())
	faces := make([]lonlat.Face, d.Mesh.Slots())
	for t := range mesh.Triangle(len(faces)) {
		faces[t] = lonlat.NoFace
		if !d.Mesh.IsGhost(t) && d.isSmall(t) {
			faces[t], areas[t] = lonlat.Face(t), d.triangleArea(t)
		}
	}
	sheet, mayFit := d.layOut(len(faces), room, func(sheet *lonlat.Sheet, e mesh.Edge) {
		sides := [2]lonlat.Face{faces[e.Triangle()], faces[d.Mesh.Twin(e).Triangle()]}
		if max(sides[0], sides[1]) != lonlat.NoFace {
			sheet.AddSide(d.arc(d.Mesh.Origin(e), d.Mesh.Target(e)), sides)
		}
	})
	if !mayFit {
		return nil, false
	}
	fits := sheet.Settle(areas)

	return func(yield func(feature) bool) {
		for t, face := range faces {
			if face == lonlat.NoFace {
				continue
			}
			a, b, c := d.Mesh.Corners(mesh.Triangle(t))
			rings := sheet.Rings(face, d.sideNormals(mesh.Triangle(t)), d.siteCorner(a), false)
			if !yield(feature{[]mesh.Vertex{a, b, c}, rings}) {
				return
			}
		}
	}, fits
}

func (d *Diagram) sideNormals(t mesh.Triangle) []Vec {
	a, b, c := d.Mesh.Corners(t)
	return []Vec{d.arc(a, b).Normal, d.arc(b, c).Normal, d.arc(c, a).Normal}
}

// triangleArea is Van Oosterom and Strackee's formula, on chords so that a small triangle keeps its digits.
func (d *Diagram) triangleArea(t mesh.Triangle) float64 {
	g := d.geometry
	a, b, c := d.Mesh.Corners(t)
	p, q, r := g.Units[a], g.Units[b], g.Units[c]
	if cosines := 1 + p.Dot(q) + q.Dot(r) + r.Dot(p); cosines > 1 {
		return 2 * math.Atan2(math.Abs(g.Chord(b, a).Cross(g.Chord(c, a)).Dot(p)), cosines)
	}
	// That fails for corners that are nearly opposite, and what the outline lacks of a full turn does not.
	n := d.sideNormals(t)
	return max(2*math.Pi-n[0].Angle(n[1])-n[1].Angle(n[2])-n[2].Angle(n[0]), 0)
}
