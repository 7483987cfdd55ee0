package paint

// Vote finds the colour that prevails among many, by the method of Boyer and Moore: one with most of the weight always wins.
type Vote struct {
	// Leader is the number of a colour.
	Leader int32
	lead   float32
}

// Cast adds a weight to one colour.
func (v *Vote) Cast(colour int32, weight float32) {
	if colour != v.Leader {
		weight = -weight
	}
	v.lead += weight
	if v.lead < 0 {
		v.Leader, v.lead = colour, -v.lead
	}
}
