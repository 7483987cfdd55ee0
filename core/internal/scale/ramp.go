package scale

import (
	"cmp"
	"math"
	"slices"

	"emptycircle/core/order"
)

// rampSteps is odd, so that a diverging ramp has a middle. Neighbouring steps can hardly be told apart.
const rampSteps = 33

// domain holds the numbers at the ends of a ramp. Those beyond take the colours of the ends.
type domain struct {
	low, high float64
	isLog     bool
	// isCentred puts 0 in the middle, however far each end is from it.
	isCentred bool
}

// share returns how far along the ramp a number is. It works in halves, so that no difference overflows.
func (d domain) share(x float64) float64 {
	low, high := d.low/2, d.high/2
	switch {
	case x < d.low || (x == d.low && d.low < d.high):
		return 0
	case x > d.high:
		return 1
	case d.isCentred && x < 0:
		return 0.5 - x/d.low/2
	case d.isCentred:
		return 0.5 + x/d.high/2
	case d.isLog:
		x, low, high = 2*math.Log(x), math.Log(d.low), math.Log(d.high)
	}
	if low == high {
		return 0.5
	}
	return (x/2 - low) / (high - low)
}

// grade gives each number a step of a ramp.
func (c *Colours) grade(numbers []float64, r Request) {
	d, colours := domainOf(numbers, r), ramp(sequential)
	if r.Palette != nil {
		colours = through(r.Palette)
	} else if r.Kind == "diverging" {
		colours = diverging
	}
	c.Steps = rampSteps
	for step := range rampSteps {
		c.Palette = append(c.Palette, colours(float64(step)/(rampSteps-1)))
	}
	hasLower, hasHigher := false, false
	for i, x := range numbers {
		if !math.IsNaN(x) {
			c.Of[i] = uint8(d.share(x)*(rampSteps-1) + 0.5)
			hasLower, hasHigher = hasLower || x < d.low, hasHigher || x > d.high
		}
	}
	c.Ticks = d.ticks(hasLower, hasHigher)
	if !slices.ContainsFunc(numbers, func(x float64) bool { return !math.IsNaN(x) }) {
		c.Steps = 0
	}
}

func domainOf(numbers []float64, r Request) domain {
	d := domain{isLog: r.Kind == "log"}
	if r.Range != nil {
		d.low, d.high = r.Range[0], r.Range[1]
		d.isCentred = r.Kind == "diverging" && d.low < 0 && d.high > 0
		return d
	}
	var usable []float64
	for _, x := range numbers {
		if math.Abs(x) <= math.MaxFloat64 && (x > 0 || !d.isLog) {
			usable = append(usable, x)
		}
	}
	if usable == nil {
		// There are only infinities, or nothing at all.
		return domain{}
	}
	d.low, d.high = usable[0], usable[0]
	for _, x := range usable {
		d.low, d.high = math.Min(d.low, x), math.Max(d.high, x)
	}
	d = d.withoutOutliers(usable)
	if r.Kind == "diverging" && d.low < 0 && d.high > 0 {
		d.high = max(d.high, -d.low)
		d.low = -d.high
	}
	return d
}

// withoutOutliers leaves a fiftieth of many numbers off each end, if the rest would get under half the ramp.
func (d domain) withoutOutliers(numbers []float64) domain {
	const many, sampleSize = 100, 5000
	if len(numbers) < many {
		return d
	}
	var sample []float64
	for i := 0; i < len(numbers); i += 1 + len(numbers)/sampleSize {
		sample = append(sample, numbers[i])
	}
	order.Sort(sample, func(a, b *float64) int { return cmp.Compare(*a, *b) })
	low, high := sample[len(sample)/50], sample[len(sample)-1-len(sample)/50]
	if low == high || d.share(high)-d.share(low) >= 0.5 {
		return d
	}
	lowStep := roundStep((high/2 - low/2) / 10)
	highStep := lowStep
	if d.isLog {
		lowStep, highStep = roundStep(low/5), roundStep(high/5)
	}
	d.low, d.high = max(math.Floor(low/lowStep)*lowStep, d.low), min(math.Ceil(high/highStep)*highStep, d.high)
	return d
}

// ticks names the ends, and a round number near the middle.
func (d domain) ticks(hasLower, hasHigher bool) []Tick {
	if d.low == d.high && (hasLower || hasHigher) {
		return []Tick{{0, "−∞"}, {0.5, spell(d.low, 3)}, {1, "∞"}}
	}
	if d.low == d.high {
		return []Tick{{0.5, spell(d.low, 3)}}
	}
	// Ends that are close together need more digits.
	digits := 3 + max(int(math.Log10(max(-d.low, d.high)/2/(d.high/2-d.low/2))), 0)
	first, last := Tick{0, spell(d.low, digits)}, Tick{1, spell(d.high, digits)}
	if hasLower {
		first.Text = "≤ " + first.Text
	}
	if hasHigher {
		last.Text = "≥ " + last.Text
	}
	middle, step := d.low/2+d.high/2, roundStep((d.high/2-d.low/2)/2)
	if d.isLog {
		middle = math.Sqrt(d.low) * math.Sqrt(d.high)
		step = roundStep(min(middle, d.high-middle))
	}
	if middle = math.Round(middle/step) * step; d.isCentred {
		middle = 0
	}
	if at := d.share(middle); at > 0.3 && at < 0.7 {
		return []Tick{first, {at, spell(middle, digits)}, last}
	}
	return []Tick{first, last}
}
