// Package core is emptycircle's Go library: exact Delaunay complexes and
// Voronoi diagrams, with the same calls in every space.
//
// Points are flat rows of float64. Every decision is exact for the values as
// given, and the result depends only on the set of sites. A refused call
// returns a *fault.Error and changes nothing. A program that needs one geometry
// only can import its package instead.
package core

import (
	"cmp"
	"math"
	"strings"

	"emptycircle/core/ball"
	"emptycircle/core/draw"
	"emptycircle/core/fault"
	"emptycircle/core/hyperbolic"
	"emptycircle/core/planes"
	"emptycircle/core/site"
	"emptycircle/core/sphere"
	"emptycircle/core/table"
	"emptycircle/predicates"
)

// Diagram is a set of sites in one space. It is not safe for concurrent use.
type Diagram interface {
	// Domain says which rows are points of the space.
	Domain() site.Domain
	// CheckRoom refuses a number of rows that Insert would refuse for being too many.
	CheckRoom(rows int) error
	// Insert adds flat rows and returns the id of each. A row at the place of a site gets that site's id.
	Insert(rows []float64) ([]site.ID, error)
	Remove(id site.ID) error
	// Move puts a site somewhere else. It keeps its id.
	Move(id site.ID, point []float64) error
	SetLabels(ids []site.ID, labels []string)
	Label(id site.ID) string

	// Len returns the number of sites.
	Len() int
	// Counts returns the number of simplices of each dimension.
	Counts() []int
	// Points returns the ids of the sites, ascending, and their flat rows.
	Points() ([]site.ID, []float64)
	// Point returns the row of one site.
	Point(id site.ID) ([]float64, error)
	// Lengths returns the distance between each two sites of a flat list.
	Lengths(pairs []site.ID) ([]float64, error)
	Locate(point []float64) (site.Location, error)
	// Nearest returns the nearest site to each of some flat rows, and its distance.
	Nearest(rows []float64) ([]site.ID, []float64, error)
	Extract(lists site.Lists) (site.Complex, error)
	Voronoi() (site.Voronoi, error)
	SpanningTree() (site.Tree, error)
	// Stages returns how many evaluations no float filter could answer.
	Stages() predicates.Stages

	// Repertoire lists the views and layers of SVG.
	Repertoire() draw.Repertoire
	SVG(o draw.Options) (string, error)
	// Pick says what is under a pixel of the picture that the options describe.
	Pick(o draw.Options, pixel draw.XY) (draw.Pick, error)
	// Pixel says where a site is in that picture, if it is in sight.
	Pixel(o draw.Options, id site.ID) (pixel draw.XY, shows bool, err error)
	// Travel returns the camera after a gesture on that picture.
	Travel(o draw.Options, g draw.Gesture) (draw.Camera, error)
}

// Footprint returns the part of a picture that depends on a site, or nil if it may be all.
func Footprint(d Diagram, o draw.Options, id site.ID) (draw.Footprint, error) {
	if plane, ok := d.(*hyperbolic.Diagram); ok {
		return plane.Footprint(o, id)
	}
	return nil, nil
}

// Sweep runs the sweep circle in a hyperbolic plane, and returns its state at a stop.
func Sweep(d Diagram, stop site.Stop) (site.Sweep, error) {
	if plane, ok := d.(*hyperbolic.Diagram); ok {
		return plane.Sweep(stop)
	}
	return site.Sweep{}, fault.New(fault.Unsupported, "only a hyperbolic plane can be swept. Use extract here.")
}

// Options holds what some spaces need besides their name.
type Options struct {
	// Method is "projected", the default, or "weighted", on the sphere.
	Method string
	// Two planes need an Angle in radians or a Gap. Nil is none.
	Angle, Gap *float64
	// Dimension is that of a ball. The default is 3.
	Dimension *float64
}

// OptionsOf returns the options that a file or a generator gave.
func OptionsOf(o table.Options) Options {
	given := func(x float64) *float64 {
		if x == 0 {
			return nil
		}
		return &x
	}
	return Options{Method: o.Method, Angle: given(o.Angle), Gap: given(o.Gap), Dimension: given(float64(o.Dimension))}
}

var spaces = []struct {
	name string
	make func(Options) (Diagram, error)
}{
	{"disk", func(Options) (Diagram, error) { return hyperbolic.NewDisk(), nil }},
	{"halfplane", func(Options) (Diagram, error) { return hyperbolic.NewHalfPlane(), nil }},
	{"polar", func(Options) (Diagram, error) { return hyperbolic.NewPolar(), nil }},
	{"gaussian", func(Options) (Diagram, error) { return hyperbolic.NewGaussian(), nil }},
	{"sphere", withMethod(sphere.New)},
	{"lonlat", withMethod(sphere.NewLonLat)},
	{"ball", newBall},
	{"planes", newPlanes},
}

func newBall(o Options) (Diagram, error) {
	switch dimension := *cmp.Or(o.Dimension, new(3.0)); {
	case dimension != math.Trunc(dimension) || math.Abs(dimension) > 1e9:
		return nil, fault.New(fault.Shape, "the dimension is %v. Give a whole number from 2 to 6.", dimension)
	case dimension == 2:
		return hyperbolic.NewDisk(), nil
	case dimension < 2 || dimension > predicates.MaxDimension:
		return nil, fault.New(fault.Limit, "a ball has 2 to 6 dimensions here, not %d, as its simplices grow so fast. Reduce the data first, or choose its columns.", int(dimension))
	default:
		return ball.New(int(dimension))
	}
}

func newPlanes(o Options) (Diagram, error) {
	switch {
	case (o.Angle == nil) == (o.Gap == nil):
		return nil, fault.New(fault.Shape, "two planes need either an angle or a gap. Give one of them.")
	case o.Gap != nil:
		return planes.NewParallel(*o.Gap)
	}
	return planes.NewCrossing(*o.Angle)
}

func withMethod(newSphere func(sphere.Method) *sphere.Diagram) func(Options) (Diagram, error) {
	return func(o Options) (Diagram, error) {
		switch o.Method {
		case "", "projected":
			return newSphere(sphere.Projected), nil
		case "weighted":
			return newSphere(sphere.Weighted), nil
		}
		return nil, fault.New(fault.Unsupported, "there is no method %q. Choose projected or weighted.", o.Method)
	}
}

// Spaces returns the names that New knows.
func Spaces() []string {
	names := make([]string, len(spaces))
	for i, s := range spaces {
		names[i] = s.name
	}
	return names
}

// New returns an empty diagram, or nil and a refusal.
func New(space string, options Options) (Diagram, error) {
	for _, s := range spaces {
		if s.name != space {
			continue
		}
		d, err := s.make(options)
		if err != nil {
			// A constructor's nil pointer is not a nil Diagram.
			return nil, err
		}
		return d, nil
	}
	return nil, fault.New(fault.Unsupported, "there is no space %q. Choose from: %s.", space, strings.Join(Spaces(), ", "))
}

// Read finds the points in a file. Its rows are ready for Insert: one that is
// outside the space is refused here, with its line.
func Read(data []byte, request table.Request) (*table.Table, error) {
	return table.Read(data, request, func(space string, dimension int) (site.Domain, error) {
		d, err := New(space, Options{Gap: new(1.0), Dimension: new(float64(dimension))})
		if err != nil {
			return nil, err
		}
		return d.Domain(), nil
	})
}
