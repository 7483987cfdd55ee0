package table

// Links and values from a second file, and the links that follow the nodes in their own.

import (
	"cmp"
	"slices"
	"strings"

	"emptycircle/core/fault"
	"emptycircle/core/internal/data"
	"emptycircle/core/site"
	"emptycircle/core/table/internal/match"
	"emptycircle/core/table/internal/sheet"
)

// AttachRequest says what the caller knows of a second file. All of it is optional.
type AttachRequest struct {
	// Name is the file's name, which goes to a column that has none.
	Name string
	// As is "links" or "values". By default the contents tell.
	As string
	// Rows is that of the Table whose points were inserted, so that the rows which it left out are passed over.
	Rows []bool
	// Reserve is asked before so many more bytes of memory may be needed, and can refuse.
	Reserve func(bytes int) error
}

// Attachment is what a second file holds for some sites.
type Attachment struct {
	// Kind is "links" or "values".
	Kind string
	// By says how the file names the sites: "label", "column" or "row".
	By string
	// Count is the number of different links, or of sites that have values.
	Count int
	// Links holds flat ids, each pair once.
	Links []site.ID
	// Values holds columns with an entry for each of IDs. So does Labels, if the sites had none and the file names them.
	IDs    []site.ID
	Values []Values
	Labels []string
	// Skipped lists the lines that match nothing, ascending.
	Skipped []Skip
	// Notes says in words what was guessed, and Unsure whether that may well be wrong.
	Notes  []string
	Unsure bool
}

// Match finds in a file the links between some sites, or values for them. Users call it through core.Match and core.Attach.
func Match(file []byte, set *data.Set, request AttachRequest) (*Attachment, error) {
	if request.As != "" && request.As != match.Links && request.As != match.Values {
		return nil, fault.New(fault.Unsupported, "a file cannot be attached as %q. Choose links or values.", request.As)
	}
	if err := CheckSize(len(file)); err != nil {
		return nil, err
	}
	found, err := match.File(file, sitesOf(set, request.Rows), request.As, stemOf(request.Name), sheet.Options{Reserve: request.Reserve})
	if err != nil {
		return nil, err
	}
	t := &Table{Notes: found.Notes}
	a := &Attachment{
		Kind: found.Kind, By: found.By, Links: t.distinctLinks(found.Pairs), IDs: found.IDs, Values: found.Columns, Labels: found.Labels,
		Skipped: merge(found.Skipped, nil), Unsure: found.Unsure,
	}
	a.Count = len(a.Links) / 2
	if a.Kind == match.Values {
		a.Count = t.noteValues(a, set)
	}
	a.Notes = t.Notes
	return a, nil
}

func sitesOf(set *data.Set, kept []bool) *match.Sites {
	roster := set.Roster()
	s := &match.Sites{IDs: roster.IDs(), Values: set.All(), Rows: roster.ByRow()}
	s.Labels, s.Labelled = make([]string, 0, len(s.IDs)), make([]site.ID, 0, len(s.IDs))
	for _, id := range s.IDs {
		if label := roster.Label(id); label != "" {
			s.Labels = append(append(s.Labels, label), roster.Aliases(id)...)
		}
		for len(s.Labelled) < len(s.Labels) {
			s.Labelled = append(s.Labelled, id)
		}
	}
	if kept != nil {
		s.Rows, s.Kept = spreadOver(kept, s.Rows), s.Rows
	}
	return s
}

// spreadOver gives some sites to those rows of a file that were kept.
func spreadOver(kept []bool, sites []site.ID) []site.ID {
	rows := slices.Repeat([]site.ID{site.None}, len(kept))
	for row, isKept := range kept {
		if isKept && len(sites) > 0 {
			rows[row], sites = sites[0], sites[1:]
		}
	}
	return rows
}

// stemOf returns a file's name without its folder and its ending.
func stemOf(name string) string {
	if strings.HasPrefix(name, "data:") || strings.HasPrefix(name, "blob:") {
		name = ""
	}
	name, _, _ = strings.Cut(name, "?")
	name = name[strings.LastIndexAny(name, `/\`)+1:]
	if dot := strings.LastIndexByte(name, '.'); dot > 0 {
		name = name[:dot]
	}
	return cmp.Or(sheet.Shorten(strings.ReplaceAll(name, "\x00", "")), "value")
}

// distinctLinks also notes how many it has dropped.
func (t *Table) distinctLinks(pairs []site.ID) []site.ID {
	links, loops := data.Distinct(pairs), 0
	for i := 0; i < len(pairs); i += 2 {
		if pairs[i] == pairs[i+1] {
			loops++
		}
	}
	if loops > 0 {
		t.note("%s a site to itself.", counted(loops, "line only joins", "lines only join"))
	}
	if repeats := (len(pairs)-len(links))/2 - loops; repeats > 0 {
		t.note("%s a link.", counted(repeats, "line repeats", "lines repeat"))
	}
	return links
}

// noteValues says what an attachment replaces and leaves out, and returns the number of sites that it has values for.
func (t *Table) noteValues(a *Attachment, set *data.Set) (sites int) {
	isMet := make([]bool, set.Roster().Next())
	for _, id := range a.IDs {
		if !isMet[id] {
			isMet[id], sites = true, sites+1
		}
	}
	if left := set.Roster().Len() - sites; left > 0 {
		t.note("%s not in the file.", counted(left, "site is", "sites are"))
	}
	for _, column := range a.Values {
		if set.Has(column.Name) {
			t.note("The column %s replaces values of that name.", sheet.Quote(column.Name))
		}
	}
	return sites
}

// addRows says which of the sheet's rows a table has kept, and gives it the links that follow them.
func (r *reader) addRows(t *Table, kept []int32) {
	if len(kept) < r.Rows() {
		t.Rows = make([]bool, r.Rows())
		for _, row := range kept {
			t.Rows[row] = true
		}
	}
	if r.Links == nil {
		return
	}
	s := &match.Sites{IDs: make([]site.ID, len(kept)), Values: t.Values, Labels: t.Labels, Rows: slices.Repeat([]site.ID{site.None}, r.Rows())}
	for i, row := range kept {
		s.IDs[i], s.Rows[row] = site.ID(i), site.ID(i)
	}
	s.Labelled = s.IDs
	found := match.Following(r.Links, s)
	t.Notes, t.Unsure = append(t.Notes, found.Notes...), t.Unsure || found.Unsure
	t.Links, t.Skipped = t.distinctLinks(found.Pairs), merge(found.Skipped, t.Skipped)
}
