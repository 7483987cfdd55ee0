package table

import "emptycircle/core/site"

// Domains returns the domain of a space, or refuses its name or its dimension. It is the reader's only list of spaces.
// If a domain also has a method Columns() []string, columns of those names are taken for its coordinates.
// That of xy may have WithCurvature(float64) site.Domain, for the rim that a negative curvature gives it.
type Domains func(space string, dimension int) (site.Domain, error)

func (spaces Domains) has(space string) bool {
	if space == "" {
		return false
	}
	_, err := spaces(space, 3)
	return err == nil
}

// fixed returns the domain of a space whose rows have one width in every dimension, or else nil.
func (spaces Domains) fixed(space string) site.Domain {
	if space == "" {
		return nil
	}
	low, lowErr := spaces(space, 2)
	high, highErr := spaces(space, 3)
	if lowErr != nil || highErr != nil || low.Width() != high.Width() {
		return nil
	}
	return low
}

// width returns the number of columns that a space needs, or 0 for any.
func (spaces Domains) width(space string) int {
	domain := spaces.fixed(space)
	if domain == nil {
		return 0
	}
	return domain.Width()
}

// columns returns their names, or nil.
func (spaces Domains) columns(space string) []string {
	named, ok := spaces.fixed(space).(interface{ Columns() []string })
	if !ok {
		return nil
	}
	return named.Columns()
}
