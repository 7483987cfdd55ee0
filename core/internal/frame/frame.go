// Package frame is the one pipeline from the options of a picture to its marks.
//
// A space gives it a Space: what can be asked for, a default camera, and a View for any camera. A view says where
// its sites are, which are in sight, and what curves run between its points. It never chooses an ink. The rest is
// here, once for all spaces: layers, colours, labels, the level of detail, and picking.
//
// The package knows pixels, slots and meshes, and no geometry.
package frame

import (
	"slices"

	"emptycircle/core/draw"
	"emptycircle/core/site"
	"emptycircle/core/surface"
)

// Space is what the pipeline needs of one diagram.
type Space struct {
	// Title is that of its pictures.
	Title string
	// Refusal is set if it cannot be drawn at all.
	Refusal error
	// Views starts with the default.
	Views, DefaultLayers []string
	// Kinds holds a nil pointer of each type that Look returns. The space has every layer that one of those
	// has the curves for, but the ones named in Without.
	Kinds   []View
	Without []string
	// Surface is nil for a solid.
	Surface *surface.Surface
	// Home is the centre of a camera that has none. It is nil if a centre is no row of the space.
	Home []float64
	// Fit returns the default camera for resolved options. It is kept until the sites change.
	Fit func(o draw.Options) draw.Camera
	// Look returns the view for resolved options with a camera. The view notes what it finds in the sight.
	Look func(o draw.Options, sight *Sight) (View, error)
}

// Pipeline makes the pictures of one diagram, which embeds it for its methods.
// Between frames it keeps what would cost as much as the whole diagram to make.
type Pipeline struct {
	space   Space
	sites   *surface.Register
	cameras cameraCache
	sight   Sight
}

// New returns the pipeline for some sites.
func New(sites *surface.Register, space Space) *Pipeline {
	return &Pipeline{space: space, sites: sites}
}

// Repertoire lists the views and layers of the diagram.
func (p *Pipeline) Repertoire() draw.Repertoire {
	if p.space.Refusal != nil {
		return draw.Repertoire{}
	}
	r := draw.Repertoire{Views: slices.Clone(p.space.Views), DefaultLayers: slices.Clone(p.space.DefaultLayers)}
	for _, l := range layers {
		isNew := !slices.Contains(r.Layers, l.name)
		if isNew && slices.ContainsFunc(p.space.Kinds, l.suits) && !slices.Contains(p.space.Without, l.name) {
			r.Layers = append(r.Layers, l.name)
		}
	}
	return r
}

// frame is one picture on its way.
type frame struct {
	*Pipeline
	*draw.Canvas
	view View
	// refusal is set by a layer that cannot be had.
	refusal error
}

// look checks some options, and starts a frame with nothing in sight.
func (p *Pipeline) look(o draw.Options) (*frame, error) {
	if p.space.Refusal != nil {
		return nil, p.space.Refusal
	}
	o, err := p.Repertoire().Resolve(o)
	if err != nil {
		return nil, err
	}
	if o.Camera == nil {
		o.Camera = p.cameras.get(p.sites.Version, o, p.space.Fit)
	}
	if p.space.Home != nil {
		if o.Camera.Centre == nil {
			o.Camera.Centre = slices.Clone(p.space.Home)
		}
		if err := site.CheckPoint(p.sites.Domain(), o.Camera.Centre); err != nil {
			return nil, err
		}
	}
	view, err := p.space.Look(o, &p.sight)
	if err != nil {
		return nil, err
	}
	o.Camera = new(view.Camera())
	p.sight.reset(view, p.sites.Roster)
	return &frame{Pipeline: p, Canvas: draw.NewCanvas(o), view: view}, nil
}

// SVG draws the diagram.
func (p *Pipeline) SVG(o draw.Options) (string, error) {
	picture, err := p.Draw(o)
	if err != nil {
		return "", err
	}
	return picture.SVG()
}

// Draw returns the diagram's picture, to be written in any format.
func (p *Pipeline) Draw(o draw.Options) (*draw.Picture, error) {
	f, err := p.look(o)
	if err != nil {
		return nil, err
	}
	if err := f.draw(); err != nil {
		return nil, err
	}
	return f.Picture(p.space.Title)
}

func (f *frame) draw() error {
	sweeper, canSweep := f.view.(Sweeper)
	isSweep := canSweep && f.Sweep != nil
	// Only a sweep comes in parts.
	hasStill, hasMoving := !isSweep || f.Part != "moving", !isSweep || f.Part != "still"
	stride, isSketch := f.Sketches(f.sites.Len())
	isSketch = isSketch && f.space.Surface != nil

	f.drawRim(isSketch)
	f.clipToPatch()
	if hasStill {
		f.view.Ground(f.Path(draw.Ground))
	}
	if isSketch {
		f.drawSketch(stride)
	} else {
		f.view.Survey()
		f.drawPolyhedron()
	}
	if hasMoving {
		f.drawHighlights()
		f.drawFocus()
	}
	if isSweep && hasMoving {
		found, err := sweeper.Found(*f.Sweep)
		if err != nil {
			return err
		}
		if hasStill {
			f.weighVoronoi()
		}
		f.view = found
		f.drawSweep(found)
	}

	for _, l := range layers {
		isInPart := (l.isStill && hasStill) || (!l.isStill && hasMoving)
		if f.Has(l.name) && l.suits(f.view) && isInPart && (!isSketch || l.isBackdrop) {
			l.draw(f)
		}
	}
	return f.refusal
}
