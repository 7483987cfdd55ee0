package sphere

import (
	"emptycircle/core/draw"
	"emptycircle/core/site"
	"emptycircle/predicates"
)

// Repertoire lists the views and layers of the diagram.
func (d *Diagram) Repertoire() draw.Repertoire {
	r := draw.Repertoire{
		Views:         []string{"globe", "map", "stereographic", "hull"},
		Layers:        []string{"cells", "voronoi", "triangles", "edges", "dropped", "circles", "sites", "labels", "graticule"},
		DefaultLayers: []string{"cells", "voronoi", "edges", "sites"},
	}
	if !d.geometry.Weighted {
		r.Layers = append(r.Layers, "tree")
	}
	if d.geometry.lonLat {
		r.Layers, r.DefaultLayers = append(r.Layers, "coast"), []string{"cells", "voronoi", "sites", "graticule", "coast"}
	}
	return r
}

// SetCoast gives the lines of the layer coast, as flat rows of longitude and latitude. A NaN ends a line.
func (d *Diagram) SetCoast(rows []float64) {
	d.coast = d.coast[:0]
	for i := 0; i+1 < len(rows); i += 2 {
		d.coast = append(d.coast, predicates.FromDegrees(rows[i], rows[i+1]))
	}
}

func (d *Diagram) look(o draw.Options) (draw.Options, *draw.Globe, error) {
	o, err := d.Repertoire().Resolve(o)
	if err != nil {
		return o, nil, err
	}
	if o.Camera == nil {
		o.Camera = d.drawing.cameras.Get(d.Version, o, d.fit)
	}
	if o.Camera.Centre == nil {
		o.Camera.Centre = d.geometry.appendPoint(nil, Vec{X: 1})
	}
	if err := site.CheckPoint(d.geometry, o.Camera.Centre); err != nil {
		return o, nil, err
	}
	return o, draw.NewGlobe(o, d.geometry.vector(o.Camera.Centre).Unit()), nil
}

// Travel returns the camera after a gesture, which turns the sphere.
func (d *Diagram) Travel(o draw.Options, g draw.Gesture) (draw.Camera, error) {
	o, globe, err := d.look(o)
	if err != nil {
		return draw.Camera{}, err
	}
	camera := *o.Camera
	if moves, err := g.Prepare(camera.Zoom); !moves {
		return camera, err
	}
	camera.Centre = d.geometry.appendPoint(nil, globe.Drag(o, g, &camera))
	return camera, nil
}
