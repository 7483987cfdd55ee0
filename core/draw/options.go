// Package draw turns points and curves into marks, and marks into SVG or TikZ. It knows views,
// pixels and colours, and nothing of meshes.
//
// Users need Options, Swatch, Camera, Gesture, Pick, Footprint, Repertoire, Summary, XY, Picture, Key, SVG and TikZ.
// The lenses, Path and Canvas are exported for the spaces, and are not for users.
package draw

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"emptycircle/core/fault"
	"emptycircle/core/site"
)

// Options says what picture to make. The zero value is a good one.
type Options struct {
	// View is a model or projection. The default is the space's own.
	View string
	// Layers names what to draw; nil means the space's default.
	Layers []string
	// Width and Height are in pixels. The default is 800 by 800.
	Width, Height float64
	// Theme is "light", the default, or "dark".
	Theme string
	// Camera is where the view stands. The default shows the sites.
	Camera *Camera
	// Detail is the size in pixels below which things are left out. The default is 1.
	Detail float64
	// Complete keeps what is smaller than Detail.
	Complete bool
	// Sketch draws a surface as no more than a scatter of its sites, for while it moves.
	Sketch bool
	// Haste, from 0 to MaxHaste, makes a picture quicker to draw and to paint, for while it moves. Small things go first,
	// then edges, then the outlines of cells. From 6 a crowd is a sketch, with its cells as coloured squares. Complete overrules it.
	Haste int
	// Thickness multiplies the widths of lines and dots. The default is 1.
	Thickness float64
	// Within asks for a patch: only what lies in some footprints, to lay over an
	// earlier picture. Dragging a site needs no more.
	Within Footprint
	// Sweep shows the sweep circle at a stop, and only what it has found.
	Sweep *site.Stop
	// Part is "whole" by default. For scrubbing a sweep there are two quicker ones, which look like it
	// only together: "still" has the finished diagram, and "moving" veils what is not yet found of that.
	Part string
	// Order is that of the Voronoi diagram on a surface. The default is 1, and a sweep has no other.
	Order int
	// Explode is the share by which each tetrahedron between two planes shrinks.
	Explode float64
	// Wedge chooses the halves of crossing planes that the overlay shows: bit k is set for v < 0 in plane k.
	Wedge int
	// Plane is the one that a pick points into.
	Plane int
	// Axes holds the three that a ball of more dimensions is projected onto, counted from 1. The default is the first three.
	Axes []int
	// Focus lists the sites of a simplex to light up in a solid, or those of the layer neighbours, or the one whose cell a ball shows.
	Focus []site.ID
	// Highlight lists triangles of a hyperbolic plane's Euclidean triangulation, to shade.
	Highlight []site.ID
	// Mark is a point of a surface to dot.
	Mark []float64
	// Annotate lists more to draw, such as "green circle A B C; path A B". docs/teaching.md has the shapes.
	Annotate string

	// Colour and Size each name some values, or are ByArea, ByDegree or ByLabel. Size is in proportion to a dot's area.
	Colour, Size string
	// Scale is "classes", "linear" (or "ramp"), "log" or "diverging". The default is classes for text and a few whole numbers.
	Scale string
	// Palette replaces the default colours.
	Palette []Swatch
	// Range holds the numbers at the ends of a ramp. The default leaves out only far outliers.
	Range []float64
	// Isolate names a class of the legend, and fades all others.
	Isolate string
	// Legend is "auto", the default, "right", "below" or "none". It takes its room from the width and the height.
	Legend string
	// Label names values to write instead of the labels.
	Label string
	// MostLabels is 8 to 24 by default in a picture that shows data, and otherwise as many as fit.
	MostLabels int
	// MostLinks is 50,000 by default. Of more, a sample is drawn.
	MostLinks int
}

// Footprint is the part of a picture that depends on one site, as circles
// (x, y, radius) in coordinates of the view's own. Footprints can be concatenated.
type Footprint []float64

// valid reports whether these are whole circles that reach into the Poincaré disk, of a size that floats can draw.
// The polar view has no rim, so there they must lie inside.
func (f Footprint) valid(view string) bool {
	if len(f)%3 != 0 {
		return false
	}
	for circle := range slices.Chunk(f, 3) {
		out, radius := math.Hypot(circle[0], circle[1]), circle[2]
		if !(radius >= 0 && radius < 1e3 && out-radius < 1) || (view == "polar" && out+radius >= 1) {
			return false
		}
	}
	return true
}

// Camera places a view. Moving it never changes a site.
type Camera struct {
	// Centre is a row of the space, at or near the middle of the view.
	Centre []float64
	// Shift is the rest of the way to the middle, as a point of the Poincaré disk
	// about Centre. Far out, rows are too coarse to travel smoothly by.
	Shift XY
	// Turn rotates the view counter-clockwise, in radians.
	Turn float64
	// Zoom magnifies the view. The default is 1.
	Zoom float64
	// Pan slides a view that has no rim, in units of the picture's smaller side.
	Pan XY
	// Extent is the distance from the middle that the polar view and the hyperboloid show at zoom 1.
	Extent float64
	// Orbit turns a solid about its axis and tips it, in degrees.
	Orbit XY
}

// Gesture drags what is under one pixel to another, and magnifies about that one.
type Gesture struct {
	From, To XY
	// Scale is the magnification, or 0 for none.
	Scale float64
	// Slide moves a solid instead of turning it.
	Slide bool
}

// Prepare checks a gesture, limits its scale at a zoom, and reports whether it asks for anything.
func (g *Gesture) Prepare(zoom float64) (moves bool, err error) {
	if *g == (Gesture{}) {
		return false, nil
	}
	if sum := g.From.Length() + g.To.Length() + g.Scale; !(sum < 1e9) || g.Scale < 0 {
		return false, fault.New(fault.NotFinite, "a gesture needs two pixels and a positive scale.")
	}
	g.Scale = ClampZoom(zoom*cmp.Or(g.Scale, 1)) / zoom
	return true, nil
}

// The limits of a picture.
const (
	MaxSize  = 16384
	MaxHaste = 9
	minZoom  = 1e-3
	maxZoom  = 1e12
	// farthestPan keeps a magnified camera among those that Resolve accepts.
	farthestPan = 1e14
	// Travelling stops at a shift of 1 − 1e-4. Much nearer the rim, its motion rounds points out of the plane.
	longestShift = 1 - 5e-5
	// leastExtent keeps the pixels to a unit of the polar view finite, at the greatest size and zoom.
	leastExtent = 1e-290
)

// ClampZoom keeps a zoom where floats can draw it.
func ClampZoom(zoom float64) float64 { return min(max(zoom, minZoom), maxZoom) }

// Magnify zooms a flat view of some size about a pixel.
func (c *Camera) Magnify(about XY, scale float64, size XY) {
	side := min(size.X, size.Y)
	x, y := (about.X-size.X/2)/side, (about.Y-size.Y/2)/side
	held := func(pan float64) float64 { return min(max(pan, -farthestPan), farthestPan) }
	c.Pan, c.Zoom = XY{held(x + scale*(c.Pan.X-x)), held(y + scale*(c.Pan.Y-y))}, ClampZoom(c.Zoom*scale)
}

// Repertoire lists what a space can draw. The first view is its default.
type Repertoire struct {
	Views, Layers, DefaultLayers []string
}

// Resolve checks options against a repertoire and fills in their defaults, all but the camera.
func (r Repertoire) Resolve(o Options) (Options, error) {
	if o.Layers == nil {
		o.Layers = r.DefaultLayers
	}
	for _, layer := range o.Layers {
		if err := choose("layer", &layer, r.Layers); err != nil {
			return o, err
		}
	}
	for _, err := range []error{
		choose("view", &o.View, r.Views),
		choose("theme", &o.Theme, []string{"light", "dark"}),
		choose("part", &o.Part, []string{"whole", "still", "moving"}),
		bound("width", &o.Width, 800, 1, MaxSize),
		bound("height", &o.Height, o.Width, 1, MaxSize),
		bound("detail", &o.Detail, 1, 0.01, 100),
		bound("thickness", &o.Thickness, 1, 0.01, 100),
		o.checkData(),
	} {
		if err != nil {
			return o, err
		}
	}
	if o.Haste < 0 || o.Haste > MaxHaste {
		return o, fault.New(fault.Limit, "the haste must be a whole number from 0 to %d.", MaxHaste)
	}
	if !o.Within.valid(o.View) {
		return o, fault.New(fault.Shape, "within must be made of what footprint returned.")
	}
	if len(o.Highlight)%3 != 0 {
		return o, fault.New(fault.Shape, "the last triangle to highlight is cut short. Give three ids for each.")
	}
	if o.Complete {
		o.Detail, o.Haste = 0, 0
	}
	if o.Camera == nil {
		return o, nil
	}
	camera := *o.Camera
	o.Camera = &camera
	drawableExtent := camera.Extent == 0 || (camera.Extent >= leastExtent && camera.Extent <= 1e3)
	if !(camera.Shift.Length() < longestShift) || !(math.Abs(camera.Turn)+camera.Pan.Length()+camera.Orbit.Length() < 1e15) || !drawableExtent {
		return o, fault.New(fault.Outside, "the camera is out of range. Use one that travel returned.")
	}
	if slices.ContainsFunc(camera.Centre, func(x float64) bool { return !(math.Abs(x) <= math.MaxFloat64) }) {
		return o, fault.New(fault.NotFinite, "the camera's centre has a number that is not finite. Use a camera that travel returned.")
	}
	return o, bound("zoom", &camera.Zoom, 1, minZoom, maxZoom)
}

func choose(what string, value *string, choices []string) error {
	if *value == "" {
		*value = choices[0]
	}
	if !slices.Contains(choices, *value) {
		return fault.New(fault.Unsupported, "there is no %s %q here. Choose from: %s.", what, *value, strings.Join(choices, ", "))
	}
	return nil
}

func bound(what string, value *float64, usual, least, most float64) error {
	if *value == 0 {
		*value = usual
	}
	if !(*value >= least && *value <= most) {
		return fault.New(fault.Limit, "the %s is %v. Give a number from %v to %v.", what, *value, least, most)
	}
	return nil
}

// Has reports whether a layer is asked for.
func (o *Options) Has(layer string) bool { return slices.Contains(o.Layers, layer) }
