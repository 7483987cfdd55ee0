package frame

// The defaults of a picture that shows data.

import (
	"slices"
	"strings"

	"emptycircle/core/draw"
	"emptycircle/core/internal/scale"
	"emptycircle/core/site"
)

// LayersFor returns the layers that a picture has: its own, or else those that suit its data.
func (p *Pipeline) LayersFor(o draw.Options) ([]string, error) {
	o, err := p.resolve(o)
	return slices.Clone(o.Layers), err
}

// defaultLayers goes by the styling. It leaves out what would compete with the data: random fills, and lines that are not the user's.
func (p *Pipeline) defaultLayers() []string {
	isColoured, isSized := p.styling.colours != nil, p.styling.sizes != nil
	hasClasses := p.styling.hasClasses()
	isLinked, isSurface := p.sites.Data().LinkCount() > 0, p.space.Surface != nil
	hasData := isColoured || isLinked
	isWanted := func(name string) bool {
		isUsual := slices.Contains(p.space.DefaultLayers, name)
		switch name {
		case "cells":
			return isUsual && (hasClasses || !hasData)
		case "edges":
			return isUsual && !isLinked && (!isColoured || !isSurface)
		case "voronoi":
			return isUsual && (!hasData || !isSurface)
		case "tetrahedra":
			return isUsual && !hasData
		case "borders":
			return hasClasses && isSurface
		case "links":
			return isLinked
		case "labels":
			return p.styling.labels != nil || ((isLinked || isSized) && p.hasNames())
		}
		return isUsual
	}
	if !hasData && !isSized && p.styling.labels == nil {
		return p.space.DefaultLayers
	}
	return slices.DeleteFunc(p.Repertoire().Layers, func(name string) bool { return !isWanted(name) })
}

// hasNames reports whether the labels tell sites apart, as those of classes do not.
func (p *Pipeline) hasNames() bool {
	const sampleSize = 200
	seen, labelled, met := map[string]bool{}, 0, 0
	for id := range p.sites.Roster.Sites {
		if label := p.sites.Label(id); label != "" {
			seen[label], labelled = true, labelled+1
		}
		if met++; labelled == sampleSize || met == 50*sampleSize {
			break
		}
	}
	return 2*len(seen) > labelled
}

// Summary says what the diagram's data offers to a picture.
func (p *Pipeline) Summary() draw.Summary {
	s := draw.Summary{Links: p.sites.Data().LinkCount(), HasNames: p.hasNames()}
	var plain, named []string
	for _, values := range p.sites.Data().All() {
		column := draw.Column{Name: values.Name, IsNumeric: values.Numbers != nil, AreClasses: scale.AreClasses(&values)}
		s.Columns = append(s.Columns, column)
		if column.AreClasses && arePlainClasses(&values) {
			plain = append(plain, values.Name)
			if slices.Contains(classWords, strings.ToLower(values.Name)) {
				named = append(named, values.Name)
			}
		}
	}
	if len(plain) > 1 {
		plain = named
	}
	if len(plain) == 1 {
		s.Colour = plain[0]
	}
	return s
}

var classWords = []string{"class", "label", "cluster", "group", "community", "category", "type"}

// arePlainClasses reports whether most sites have one of a few values, and many share theirs.
func arePlainClasses(values *site.Values) bool {
	const most = 24
	seen, filled := map[string]bool{}, 0
	for i := 0; i < values.Len() && len(seen) <= most; i++ {
		if values.Has(i) {
			seen[values.Text(i)], filled = true, filled+1
		}
	}
	return len(seen) >= 2 && len(seen) <= most && 3*len(seen) <= 2*filled && 2*filled > values.Len()
}
