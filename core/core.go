// Package core is emptycircle's Go library: exact Delaunay complexes and
// Voronoi diagrams, with the same calls in every space.
//
// Points are flat rows of float64. Every decision is exact for the values as
// given, and the result depends only on the set of sites. A refused call
// returns a *fault.Error and changes nothing. A program that needs one geometry
// only can import its package instead.
package core

import (
	"emptycircle/core/draw"
	"emptycircle/core/fault"
	"emptycircle/core/site"
	"emptycircle/core/table"
	"emptycircle/core/xy"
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

// Draw returns a picture as marks, which draw.SVG and draw.TikZ write down.
func Draw(d Diagram, o draw.Options) (*draw.Picture, error) {
	drawn, ok := d.(interface {
		Draw(draw.Options) (*draw.Picture, error)
	})
	if !ok {
		return nil, fault.New(fault.Unsupported, "this diagram has no marks. Use its SVG.")
	}
	return drawn.Draw(o)
}

// Footprint returns the part of a picture that depends on a site, or nil if it may be all.
func Footprint(d Diagram, o draw.Options, id site.ID) (draw.Footprint, error) {
	local, ok := d.(interface {
		Footprint(draw.Options, site.ID) (draw.Footprint, error)
	})
	if !ok {
		return nil, nil
	}
	return local.Footprint(o, id)
}

// Sweep runs the sweep circle in a hyperbolic plane, and returns its state at a stop.
func Sweep(d Diagram, stop site.Stop) (site.Sweep, error) {
	plane, ok := d.(interface {
		Sweep(site.Stop) (site.Sweep, error)
	})
	if !ok {
		return site.Sweep{}, fault.New(fault.Unsupported, "only a hyperbolic plane can be swept. Use extract here.")
	}
	return plane.Sweep(stop)
}

// Read finds the points in a file. Its rows are ready for Insert: one that is
// outside the space is refused here, with its line.
func Read(data []byte, request table.Request) (*table.Table, error) {
	return table.Read(data, request, func(name string, dimension int) (site.Domain, error) {
		// Two planes have the same rows whatever their gap.
		options := Options{Gap: new(1.0), Dimension: new(float64(dimension))}
		d, err := New(name, options)
		if err != nil {
			return nil, err
		}
		space, err := Describe(name, options)
		return namedDomain{d.Domain(), space.Columns}, err
	})
}

// namedDomain also tells the reader what the coordinates are called.
type namedDomain struct {
	site.Domain
	columns []string
}

func (n namedDomain) Columns() []string { return n.columns }

func (namedDomain) WithCurvature(curvature float64) site.Domain {
	// The reader gives only a finite one.
	plane, _ := xy.New(curvature)
	return plane.Domain()
}
