package draw

// hundredths is a length in hundredths of a pixel. Every format writes these, so all show the same shapes.
type hundredths int32

func (h hundredths) pixels() float64 { return float64(h) / 100 }

// verb says what a step does.
type verb uint8

const (
	moveTo verb = iota
	lineTo
	// The arcs are of at most a third of a turn. They bend to the left or to the right, as seen in the picture.
	arcLeft
	arcRight
	closeOutline
	// dotAt is an outline of its own, with no length.
	dotAt
	// runFrom is an outline of its own, which goes to the right.
	runFrom
)

func (v verb) startsOutline() bool { return v == moveTo || v == dotAt || v == runFrom }

// step is one stroke of the pen.
type step struct {
	x, y hundredths
	// length is the radius of an arc, the length of a run, or notable.
	length hundredths
	verb   verb
}

// notable is the length of a dot that is the last to be lost in a crowd. Every dot is drawn that long.
const notable hundredths = 1

func (s step) place() XY { return XY{s.x.pixels(), s.y.pixels()} }

// numbersIn is how much text a step takes, counted in numbers. An arc's flags are as long as one, and a run counts once, as its numbers are short.
var numbersIn = [...]int{moveTo: 2, lineTo: 2, arcLeft: 5, arcRight: 5, closeOutline: 0, dotAt: 3, runFrom: 1}

// numberBytes is about the least that a number takes in a picture of the usual size.
const numberBytes = 6

// blockSteps is the most steps in a block. A long path is kept in blocks, so that growing does not copy it.
const blockSteps = 1 << 16

// steps holds those of a path.
type steps struct {
	full [][]step
	last []step
	// numbers is the sum of numbersIn.
	numbers   int
	allowance *allowance
}

// allowance is how many more numbers the paths of one picture may have.
type allowance struct{ numbers int }

func (a *allowance) isSpent() bool { return a != nil && a.numbers < 0 }

func (s *steps) add(next step) {
	if len(s.last) == blockSteps {
		s.endBlock()
	}
	s.last = append(s.last, next)
	s.numbers += numbersIn[next.verb]
}

func (s *steps) endBlock() {
	if s.allowance != nil {
		for _, kept := range s.last {
			s.allowance.numbers -= numbersIn[kept.verb]
		}
	}
	if s.allowance.isSpent() {
		// A picture that will be refused need not be kept.
		s.last = s.last[:0]
		return
	}
	s.full, s.last = append(s.full, s.last), make([]step, 0, blockSteps)
}

func (s *steps) isEmpty() bool { return len(s.last) == 0 }

// blocks yields all the steps, in order.
func (s *steps) blocks(yield func([]step) bool) {
	for _, block := range s.full {
		if !yield(block) {
			return
		}
	}
	yield(s.last)
}

// outlines yields the steps of each. They are good until the next.
func (s *steps) outlines(yield func([]step) bool) {
	// begun holds those of an outline that the last block cut short.
	var begun []step
	for block := range s.blocks {
		start := 0
		for i := range block {
			if !block[i].verb.startsOutline() {
				continue
			}
			outline := block[start:i]
			if begun != nil {
				outline, begun = append(begun, outline...), nil
			}
			if len(outline) > 0 && !yield(outline) {
				return
			}
			start = i
		}
		begun = append(begun, block[start:]...)
	}
	if len(begun) > 0 {
		yield(begun)
	}
}

// takeOutlines offers each to a function, and keeps those that it does not take.
func (s *steps) takeOutlines(takes func(outline []step) bool) {
	all := *s
	*s = steps{}
	for outline := range all.outlines {
		if !takes(outline) {
			for _, kept := range outline {
				s.add(kept)
			}
		}
	}
}
