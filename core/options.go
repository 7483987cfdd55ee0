package core

import (
	"emptycircle/core/fault"
	"emptycircle/core/table"
)

// Options holds what some spaces need besides their name.
type Options struct {
	// Method is "projected", the default, or "weighted", on the sphere.
	Method string
	// Two planes need an Angle in radians or a Gap. Nil is none.
	Angle, Gap *float64
	// Dimension is that of a ball. The default is 3.
	Dimension *float64
	// Curvature is that of the space xy. The default is 0.
	Curvature *float64
}

// OptionsOf returns the options that a file or a generator gave.
func OptionsOf(o table.Options) Options {
	given := func(x float64) *float64 {
		if x == 0 {
			return nil
		}
		return &x
	}
	return Options{Method: o.Method, Angle: given(o.Angle), Gap: given(o.Gap), Dimension: given(float64(o.Dimension)), Curvature: given(o.Curvature)}
}

// field returns a *string or a **float64 for the name that a row of the table of spaces gives an option, or nil.
func (o *Options) field(name string) any {
	switch name {
	case "method":
		return &o.Method
	case "angle":
		return &o.Angle
	case "gap":
		return &o.Gap
	case "dimension":
		return &o.Dimension
	case "curvature":
		return &o.Curvature
	}
	return nil
}

// Get returns the option of a name as a string or a float64, or nil if it is left out.
func (o *Options) Get(name string) any {
	switch field := o.field(name).(type) {
	case *string:
		if *field != "" {
			return *field
		}
	case **float64:
		if *field != nil {
			return **field
		}
	}
	return nil
}

// Set gives the option of a name a string or a float64, whichever it holds.
func (o *Options) Set(name string, value any) error {
	switch field := o.field(name).(type) {
	case *string:
		if text, isText := value.(string); isText {
			*field = text
			return nil
		}
	case **float64:
		if number, isNumber := value.(float64); isNumber {
			*field = &number
			return nil
		}
	}
	return fault.New(fault.Shape, "there is no option %q that takes a %T.", name, value)
}
