package frame

// What a picture makes of a user's data: colours, sizes, the order of labels, and a legend.

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"emptycircle/core/draw"
	"emptycircle/core/fault"
	"emptycircle/core/internal/data"
	"emptycircle/core/internal/paint"
	"emptycircle/core/internal/scale"
	"emptycircle/core/order"
	"emptycircle/core/site"
)

// styling is kept between frames, as it takes every site. Its lists are in the order of ids.
type styling struct {
	// key holds all that it depends on.
	key string
	// places holds the place of each slot in the lists.
	places []int32
	// Each of these is nil unless it is asked for.
	colours *scale.Colours
	sizes   *scale.Sizes
	labels  *site.Values
	// byRank holds the sites in the order in which they get labels, or is nil if the picture shows no data.
	byRank []site.Slot
}

func (p *Pipeline) showsData(o *draw.Options) bool {
	return o.Colour != "" || o.Size != "" || o.Label != "" || p.sites.Data().LinkCount() > 0
}

// dependsOnPlaces reports whether moving one site may change the looks of others.
func (p *Pipeline) dependsOnPlaces(o *draw.Options) bool {
	set := p.sites.Data()
	return slices.ContainsFunc([]string{o.Colour, o.Size, o.Label}, func(name string) bool {
		return !set.Has(name) && (name == draw.ByArea || (name == draw.ByDegree && set.LinkCount() == 0))
	})
}

// restyle brings the styling up to date for some options.
func (p *Pipeline) restyle(o *draw.Options) error {
	if !p.showsData(o) {
		p.styling = styling{}
		return nil
	}
	version := 0
	if p.dependsOnPlaces(o) {
		version = p.sites.Version
	}
	key := fmt.Sprintf("%q %q %v", []string{o.Colour, o.Size, o.Label, o.Scale}, o.Palette, []any{o.Range, version, p.sites.Roster.Next(), p.sites.Data().Version})
	if key == p.styling.key {
		return nil
	}
	s := styling{key: key, places: make([]int32, p.sites.Roster.Slots())}
	for _, v := range p.sites.Roster.Sites {
		s.places[v], s.byRank = int32(len(s.byRank)), append(s.byRank, v)
	}
	var err error
	if s.colours, err = p.coloursFor(o, s.places); err != nil {
		return err
	}
	if s.labels, err = p.valuesOf(o.Label, s.places); err != nil {
		return err
	}
	if err := p.sizeAndRank(o, &s); err != nil {
		return err
	}
	p.styling = s
	return nil
}

func (p *Pipeline) coloursFor(o *draw.Options, places []int32) (*scale.Colours, error) {
	values, err := p.valuesOf(o.Colour, places)
	if values == nil {
		return nil, err
	}
	request := scale.Request{Kind: o.Scale, Range: o.Range, Named: map[string]paint.Colour{}}
	for _, swatch := range o.Palette {
		colour, err := scale.ParseColour(swatch.Colour)
		switch {
		case err != nil:
			return nil, err
		case swatch.Class == "":
			request.Palette = append(request.Palette, colour)
		default:
			request.Named[swatch.Class] = colour
		}
	}
	if values.Numbers != nil && !p.sites.Data().Has(o.Colour) {
		// Degrees are whole numbers, and no classes.
		request.Kind = cmp.Or(request.Kind, "linear")
	}
	return scale.Colour(values, request)
}

// sizeAndRank puts the largest sites first or, with no sizes, the most linked.
func (p *Pipeline) sizeAndRank(o *draw.Options, s *styling) error {
	values, err := p.valuesOf(o.Size, s.places)
	if values != nil {
		s.sizes, err = scale.Size(values)
	}
	if err != nil {
		return err
	}
	var weights []float64
	switch {
	case values != nil:
		weights = values.Numbers
	case p.sites.Data().LinkCount() > 0:
		weights = p.degrees(p.sites.Data().Ends(), s.places)
	default:
		return nil
	}
	for i, weight := range weights {
		if weights[i] = -weight; math.IsNaN(weight) {
			weights[i] = math.Inf(1)
		}
	}
	byID := slices.Clone(s.byRank)
	for rank, place := range order.Ascending(weights) {
		s.byRank[rank] = byID[place]
	}
	return nil
}

// valuesOf returns the user's values of a name, or else the diagram's own. For no name it returns nil.
func (p *Pipeline) valuesOf(name string, places []int32) (*site.Values, error) {
	set, values := p.sites.Data(), site.Values{Name: name}
	var err error
	switch {
	case name == "":
		return nil, nil
	case set.Has(name):
		values, err = set.Values(name)
	case name == draw.ByLabel:
		for id := range p.sites.Roster.Sites {
			values.Texts = append(values.Texts, p.sites.Label(id))
		}
	case name == draw.ByDegree && set.LinkCount() > 0:
		values.Numbers = p.degrees(set.Ends(), places)
	case name == draw.ByDegree:
		values.Numbers, err = p.degreesInComplex(places)
	case name == draw.ByArea && p.space.Areas != nil:
		values.Numbers = p.space.Areas()
	case name == draw.ByArea:
		err = fault.New(fault.Unsupported, "only the cells of a surface have an area. Choose other values.")
	default:
		err = data.Unknown(name, append(set.Names(), slices.DeleteFunc([]string{draw.ByArea, draw.ByDegree, draw.ByLabel}, set.Has)...))
	}
	if err != nil {
		return nil, err
	}
	return &values, nil
}

func (p *Pipeline) degrees(ends []site.Slot, places []int32) []float64 {
	degrees := make([]float64, p.sites.Len())
	for _, v := range ends {
		degrees[places[v]]++
	}
	return degrees
}

func (p *Pipeline) degreesInComplex(places []int32) ([]float64, error) {
	c, err := p.space.Extract(site.Edges)
	return p.degrees(p.slots(c.Edges), places), err
}

// slots passes over the ids that no site has.
func (p *Pipeline) slots(ids []site.ID) (slots []site.Slot) {
	for _, id := range ids {
		if v, err := p.sites.Roster.Slot(id); err == nil {
			slots = append(slots, v)
		}
	}
	return slots
}

func (s *styling) hasClasses() bool { return s.colours != nil && s.colours.Class != nil }

// colourOf returns a site's place in the palette.
func (s *styling) colourOf(v site.Slot) int { return int(s.colours.Of[s.places[v]]) }

// isolatedBy returns the place in the palette of a class of the legend, or −1.
func (s *styling) isolatedBy(name string) int {
	for k := 0; s.colours != nil && k < len(s.colours.Keys); k++ {
		if s.colours.Keys[k].Name == name {
			return s.colours.Keys[k].Colour
		}
	}
	return -1
}

// isFaded reports whether another class than a site's is isolated.
func (f *frame) isFaded(v site.Slot) bool {
	return f.legend.Isolated >= 0 && f.styling.colourOf(v) != f.legend.Isolated
}

// legendFor returns what the picture's legend has to say, which may be nothing.
func (p *Pipeline) legendFor(o *draw.Options) *draw.Legend {
	l := &draw.Legend{Colours: p.styling.colours, Sizes: p.styling.sizes, Isolated: p.styling.isolatedBy(o.Isolate)}
	if l.Sizes != nil {
		// The dots together cover about so much of the picture.
		const inkShare, narrowest, widest = 0.09, 7, 28
		side := min(o.Width, o.Height)
		largest := side * math.Sqrt(inkShare/max(l.Sizes.Area, 1))
		l.Largest, l.Least = o.Thickness*max(min(largest, widest, side/20), narrowest), o.Thickness*leastDot
	}
	return l
}
