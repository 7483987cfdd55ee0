// Package data keeps what a user says of the sites: columns of values, and links between them. It knows no geometry.
package data

import (
	"math"
	"slices"
	"strings"

	"emptycircle/core/fault"
	"emptycircle/core/site"
)

// MaxColumns is the most columns of values. No file has more.
const MaxColumns = 4096

// Set is the data of one diagram.
type Set struct {
	// Version changes whenever the values, the links or the labels do.
	Version int
	roster  *site.Roster
	// columns are by slot, and may stop short of the last.
	columns []site.Values
	links   links
}

// New returns an empty set for the sites of a roster.
func New(roster *site.Roster) *Set { return &Set{roster: roster} }

// Roster returns the one whose sites these are.
func (s *Set) Roster() *site.Roster { return s.roster }

// Forget drops what is known of a site that is being removed.
func (s *Set) Forget(v site.Slot) {
	s.Version++
	s.links.isResolved = false
	for k := range s.columns {
		erase(&s.columns[k], v)
	}
}

// Names returns those of the columns, in the order in which they came.
func (s *Set) Names() []string {
	names := make([]string, len(s.columns))
	for k := range s.columns {
		names[k] = s.columns[k].Name
	}
	return names
}

func (s *Set) index(name string) int {
	return slices.IndexFunc(s.columns, func(column site.Values) bool { return column.Name == name })
}

// Has reports whether there is a column of a name.
func (s *Set) Has(name string) bool { return s.index(name) >= 0 }

// Check refuses columns that cannot be set for so many sites.
func (s *Set) Check(sites int, columns ...site.Values) error {
	count := len(s.columns)
	for k := range columns {
		c := &columns[k]
		switch {
		case c.Name == "":
			return fault.New(fault.Shape, "the values have no name. Give one.")
		case c.Numbers != nil && c.Texts != nil:
			return fault.New(fault.Shape, "the values %q have both numbers and texts. Give one kind.", c.Name)
		case c.Len() != sites:
			return fault.New(fault.Shape, "%q has %d values, where %d are needed. Give one for each.", c.Name, c.Len(), sites)
		case !s.Has(c.Name):
			count++
		}
	}
	if count > MaxColumns {
		return fault.New(fault.Limit, "a diagram holds at most %d columns of values. Remove some.", MaxColumns)
	}
	return nil
}

// Add gives values to those of some sites that have none. So of the rows at one place, the first with a value gives it.
func (s *Set) Add(ids []site.ID, columns ...site.Values) error { return s.put(ids, columns, false) }

// Replace is Add, once the sites have lost the values that they had in those columns.
func (s *Set) Replace(ids []site.ID, columns ...site.Values) error { return s.put(ids, columns, true) }

func (s *Set) put(ids []site.ID, columns []site.Values, replaces bool) error {
	if len(columns) == 0 {
		return nil
	}
	if err := s.Check(len(ids), columns...); err != nil {
		return err
	}
	slots, err := s.slots(ids)
	if err != nil {
		return err
	}
	s.Version++
	for k := range columns {
		given := &columns[k]
		if !s.Has(given.Name) {
			s.columns = append(s.columns, site.Values{Name: given.Name})
		}
		column := &s.columns[s.index(given.Name)]
		for i := 0; i < len(slots) && replaces; i++ {
			erase(column, slots[i])
		}
		s.suit(column, given)
		for i, v := range slots {
			switch {
			case column.Has(int(v)) || !given.Has(i):
			case column.Numbers != nil:
				column.Numbers[v] = given.Numbers[i]
			default:
				column.Texts[v] = given.Text(i)
			}
		}
	}
	return nil
}

func (s *Set) slots(ids []site.ID) ([]site.Slot, error) {
	slots := make([]site.Slot, len(ids))
	for i, id := range ids {
		var err error
		if slots[i], err = s.roster.Slot(id); err != nil {
			return nil, err
		}
	}
	return slots, nil
}

func isEmpty(column *site.Values) bool {
	for i := range column.Len() {
		if column.Has(i) {
			return false
		}
	}
	return true
}

// none is the NaN that JavaScript has, so that arrays compare equal there by their bytes too.
var none = math.Float64frombits(0x7ff8 << 48)

// suit gives a column an entry for every slot, of a kind that holds both what it has and what is coming.
func (s *Set) suit(column, given *site.Values) {
	isNumeric, comesNumeric := column.Numbers != nil, given.Texts == nil
	switch {
	case column.Len() > 0 && (isNumeric == comesNumeric || isEmpty(given)):
	case isEmpty(column):
		isNumeric, column.Numbers, column.Texts = comesNumeric, nil, nil
	case isNumeric:
		texts := make([]string, column.Len())
		for i := range texts {
			texts[i] = column.Text(i)
		}
		isNumeric, column.Numbers, column.Texts = false, nil, texts
	}
	more := s.roster.Slots() - column.Len()
	if isNumeric {
		column.Numbers = append(column.Numbers, slices.Repeat([]float64{none}, more)...)
	} else {
		column.Texts = append(column.Texts, make([]string, more)...)
	}
}

func erase(column *site.Values, v site.Slot) {
	switch {
	case int(v) >= column.Len():
	case column.Numbers != nil:
		column.Numbers[v] = none
	default:
		column.Texts[v] = ""
	}
}

// Remove takes a column out, if it is there.
func (s *Set) Remove(name string) {
	if k := s.index(name); k >= 0 {
		s.Version++
		s.columns = append(s.columns[:k], s.columns[k+1:]...)
	}
}

// Values returns a column in the order of ids.
func (s *Set) Values(name string) (site.Values, error) {
	k := s.index(name)
	if k < 0 {
		return site.Values{}, Unknown(name, s.Names())
	}
	return gather(&s.columns[k], s.sites()), nil
}

// All returns every column in the order of ids.
func (s *Set) All() []site.Values {
	if len(s.columns) == 0 {
		return nil
	}
	return s.gatherAll(s.sites())
}

// Unknown is the refusal of a name that is none of some.
func Unknown(name string, names []string) error {
	const mostNamed = 40
	if len(names) == 0 {
		return fault.New(fault.Unsupported, "there are no values called %q, nor any others. Give the sites some first.", name)
	}
	return fault.New(fault.Unsupported, "there are no values called %q. Choose from: %s.", name, strings.Join(names[:min(len(names), mostNamed)], ", "))
}

func (s *Set) sites() []site.Slot {
	slots := make([]site.Slot, 0, s.roster.Len())
	for _, v := range s.roster.Sites {
		slots = append(slots, v)
	}
	return slots
}

func (s *Set) gatherAll(slots []site.Slot) (all []site.Values) {
	for k := range s.columns {
		all = append(all, gather(&s.columns[k], slots))
	}
	return all
}

func gather(column *site.Values, slots []site.Slot) site.Values {
	found := site.Values{Name: column.Name}
	if column.Numbers != nil {
		found.Numbers = slices.Repeat([]float64{none}, len(slots))
	} else {
		found.Texts = make([]string, len(slots))
	}
	for i, v := range slots {
		switch {
		case int(v) >= column.Len():
		case column.Numbers != nil:
			found.Numbers[i] = column.Numbers[v]
		default:
			found.Texts[i] = column.Texts[v]
		}
	}
	return found
}

// Record returns all that is known of a site.
func (s *Set) Record(id site.ID) (site.Record, error) {
	v, err := s.roster.Slot(id)
	if err != nil {
		return site.Record{}, err
	}
	r := site.Record{Values: s.gatherAll([]site.Slot{v}), Links: s.roster.Names(s.Linked(v))}
	if label := s.roster.Label(id); label != "" {
		r.Labels = append([]string{label}, s.roster.Aliases(id)...)
	}
	return r, nil
}
