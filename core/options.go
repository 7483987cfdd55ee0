package core

import "emptycircle/core/table"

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

// given returns the option of a name as a string or a float64, or nil if it is left out.
func (o Options) given(name string) any {
	if name == "method" && o.Method != "" {
		return o.Method
	}
	numbers := map[string]*float64{"angle": o.Angle, "gap": o.Gap, "dimension": o.Dimension}
	if number := numbers[name]; number != nil {
		return *number
	}
	return nil
}
