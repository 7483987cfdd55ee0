package sphere

import (
	"math"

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
		o.Camera = d.fit(o)
	}
	if o.Camera.Centre == nil {
		o.Camera.Centre = d.geometry.appendPoint(nil, Vec{X: 1})
	}
	if err := site.CheckPoint(d.geometry, o.Camera.Centre); err != nil {
		return o, nil, err
	}
	return o, draw.NewGlobe(o, d.geometry.vector(o.Camera.Centre).Unit()), nil
}

// framing is a cap that holds the sites.
type framing struct {
	version int
	centre  Vec
	chord   float64
	// longest is the greatest coordinate of a row, and stretch the greatest length in units of that.
	longest, stretch float64
}

func (d *Diagram) framing() *framing {
	f := &d.drawing.framing
	if f.version == d.Version+1 {
		return f
	}
	*f = framing{version: d.Version + 1}
	var sum Vec
	for _, v := range d.Roster.Sites {
		p := d.geometry.Rows[v]
		sum, f.longest = sum.Add(d.geometry.Units[v]), max(f.longest, math.Abs(p.X), math.Abs(p.Y), math.Abs(p.Z))
	}
	if f.centre = sum.Unit(); sum.Length() <= min(0.2*float64(d.Len()), 2*math.Sqrt(float64(d.Len()))) {
		f.centre = Vec{X: 0.9, Y: 0.2, Z: 0.4}.Unit()
	}
	for _, v := range d.Roster.Sites {
		p := d.geometry.Rows[v]
		f.chord = max(f.chord, d.geometry.Units[v].Sub(f.centre).Length())
		f.stretch = max(f.stretch, Vec{X: p.X / f.longest, Y: p.Y / f.longest, Z: p.Z / f.longest}.Length())
	}
	return f
}

// fit returns the default camera, which frames the sites.
func (d *Diagram) fit(o draw.Options) *draw.Camera {
	f := d.framing()
	centre, zoom := f.centre, 1.0
	if f.chord > 0 && f.chord < 0.9 {
		zoom = draw.ClampZoom(draw.GlobeZoom(o, 0.9/f.chord))
	} else {
		// Sites all over the world look best with the equator in sight.
		lon, lat := centre.Degrees()
		if o.View == "map" && f.chord > 1.5 {
			lon = 0
		}
		centre = predicates.FromDegrees(lon, min(max(lat, -35), 35))
	}
	return &draw.Camera{Centre: d.geometry.appendPoint(nil, centre), Zoom: zoom}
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
