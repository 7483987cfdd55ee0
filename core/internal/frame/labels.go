package frame

import "emptycircle/core/draw"

// fewLabels returns the default of a picture that shows data, whose links and colours more would hide.
func (f *frame) fewLabels() int {
	const pixelsForEach, least, most = 32, 8, 24
	return min(max(int(min(f.Width, f.Height)/pixelsForEach), least), most)
}

// triedForEach is how many sites ask for room for each label that is wanted.
const triedForEach = 30

func drawLabels(f *frame, _ View) {
	if f.styling.byRank == nil {
		sites := f.sight.Sites()
		for i := range sites {
			// Files tend to name their most important sites first.
			if s := &sites[i]; s.Shown && s.Roomy {
				f.askFor(s, int(f.sites.Roster.ID(s.Slot)))
			}
		}
		return
	}
	if f.MostLabels == 0 && !f.Complete {
		f.MostLabels = f.fewLabels()
	}
	asked := 0
	for rank, v := range f.styling.byRank {
		if s := f.sight.sites.Find(v); s != nil && s.Shown && !f.isFaded(v) && f.askFor(s, rank) {
			asked++
		}
		if f.MostLabels > 0 && asked/triedForEach >= f.MostLabels {
			return
		}
	}
}

func (f *frame) askFor(s *Site, rank int) bool {
	text := f.sites.Label(f.sites.Roster.ID(s.Slot))
	if values := f.styling.labels; values != nil {
		text = values.Text(int(f.styling.places[s.Slot]))
	}
	d := f.dotter()
	return text != "" && f.Ask(draw.Name{At: s.Pixel, Text: text, Radius: d.widthOf(d.stepOf(s)) * f.Thickness / 2, Rank: rank})
}
