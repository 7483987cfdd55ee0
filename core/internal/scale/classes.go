package scale

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"emptycircle/core/internal/paint"
	"emptycircle/core/order"
	"emptycircle/core/site"
)

// MostColours is the most that a user may give. A place in a palette is a byte.
const MostColours = 100

// class is one of the different values of a column.
type class struct {
	name string
	// first is its first entry, and count the number of them.
	first, count int
	// number is its place in the order in which they came.
	number int32
}

// classesOf returns the classes, and the number of each entry's, or −1.
func classesOf(values *site.Values) (classes []class, of []int32) {
	of = make([]int32, values.Len())
	numbers := map[string]int32{}
	// Among the codes of countries or continents, NA is one.
	areCodes := !slices.ContainsFunc(values.Texts, func(text string) bool { return text != "" && (len(text) != 2 || strings.ToUpper(text) != text) })
	for i := range of {
		name := values.Text(i)
		number, isKnown := numbers[name]
		switch {
		case name == "" || (!areCodes && isNoValue(name)):
			of[i] = -1
			continue
		case !isKnown:
			number = int32(len(classes))
			numbers[name], classes = number, append(classes, class{name: name, first: i, number: number})
		}
		of[i] = number
		classes[number].count++
	}
	return classes, of
}

// isNoValue knows what programs write for none. Among words, "none" itself may well be a class.
func isNoValue(text string) bool {
	return len(text) <= len("#N/A") && slices.Contains([]string{"NA", "NaN", "nan", "#N/A", `\N`, "null", "NULL"}, text)
}

// classify gives the commonest classes a colour each. They take those in the order of their names,
// so that no colour changes while the classes stay the same.
func (c *Colours) classify(values *site.Values, r Request) {
	classes, of := classesOf(values)
	c.Class = of
	free := r.Palette
	if free == nil {
		free = slices.DeleteFunc(slices.Clone(classColours), r.gives)
	}
	shown, others := commonest(classes, len(free), r.Named)
	order.Sort(shown, func(a, b *class) int {
		if values.Numbers != nil {
			return cmp.Compare(values.Numbers[a.first], values.Numbers[b.first])
		}
		return compareNames(a.name, b.name)
	})
	places := slices.Repeat([]uint8{uint8(len(shown))}, len(classes))
	for place, class := range shown {
		colour, isNamed := r.Named[class.name]
		if !isNamed {
			colour, free = free[0], free[1:]
		}
		places[class.number] = uint8(place)
		c.addKey(class.name, class.count, colour)
	}
	if rest := len(classes) - len(shown); rest > 0 {
		name := Thousands(rest) + " others"
		if rest == 1 {
			name = "1 other"
		}
		c.addKey(name, others, grouped)
	}
	for i, number := range of {
		if number >= 0 {
			c.Of[i] = places[number]
		}
	}
}

func (r *Request) gives(colour paint.Colour) bool {
	for _, named := range r.Named {
		if named.Light == colour.Light {
			return true
		}
	}
	return false
}

// commonest returns the classes that are named and so many more, and how many entries the rest have. Of equals, the first come first.
func commonest(classes []class, most int, named map[string]paint.Colour) (shown []class, others int) {
	var top []class
	for _, c := range classes {
		if _, isNamed := named[c.name]; isNamed {
			shown = append(shown, c)
			continue
		}
		top = append(top, c)
		for i := len(top) - 1; i > 0 && top[i].count > top[i-1].count; i-- {
			top[i], top[i-1] = top[i-1], top[i]
		}
		if len(top) > most {
			top, others = top[:most], others+top[most].count
		}
	}
	return append(shown, top...), others
}

// compareNames minds no case, and puts "type 2" before "type 10".
func compareNames(a, b string) int {
	parts := func(name string) (stem string, number int) {
		stem = strings.TrimRight(name, "0123456789")
		number, _ = strconv.Atoi(name[len(stem):])
		return strings.ToLower(stem), number
	}
	stemA, numberA := parts(a)
	stemB, numberB := parts(b)
	return cmp.Or(strings.Compare(stemA, stemB), cmp.Compare(numberA, numberB), strings.Compare(a, b))
}
