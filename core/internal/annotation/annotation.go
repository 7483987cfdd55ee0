// Package annotation reads what a user asks to have drawn over a picture, such as "green circle A B C; path A B".
// It knows words and colours, and no sites.
package annotation

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"emptycircle/core/fault"
	"emptycircle/core/internal/paint"
)

// Item is one thing to draw.
type Item struct {
	Colour                     paint.Colour
	IsBold, IsDashed, IsFilled bool
	// Shape says what to draw of the Points. If it is Naming, Name stands for them from here on.
	Shape, Name string
	Points      []string
}

// Naming is the shape of an item such as "O = centre A B C".
const Naming = "="

// Form says how many points a shape takes: from Least to Most, in steps of Each.
type Form struct {
	Name              string
	Least, Most, Each int
}

func (form Form) wanted() string {
	switch {
	case form.Most == form.Least:
		return strconv.Itoa(form.Least)
	case form.Each > 1:
		return fmt.Sprint("a multiple of ", form.Each)
	case form.Most == MaxLength:
		return fmt.Sprint("at least ", form.Least)
	}
	return fmt.Sprint(form.Least, " to ", form.Most)
}

// MaxLength is that of the whole text, in bytes.
const MaxLength = 100_000

// colourNames lists the keys of colours. To sort those would add 5 kB to the download.
const colourNames = "blue, green, grey, orange, purple, red"

// colours can be read as text on the ground of either theme. web/teaching/teaching.css has the same.
var colours = map[string]paint.Colour{
	"red":    {Light: 0xc2185b, Dark: 0xff8fb1},
	"orange": {Light: 0xa84b00, Dark: 0xfb923c},
	"green":  {Light: 0x00704f, Dark: 0x4fd1a5},
	"blue":   {Light: 0x0b62a4, Dark: 0x7cc4f5},
	"purple": {Light: 0x6d3fc0, Dark: 0xb9a4ff},
	"grey":   {Light: 0x566072, Dark: 0xa3adbd},
}

// Read returns the items of a text, given the shapes that there are.
func Read(text string, forms []Form) (items []Item, err error) {
	if len(text) > MaxLength {
		return nil, fault.New(fault.Limit, "the annotations are over %d characters long. Give fewer.", MaxLength)
	}
	for _, part := range strings.Split(text, ";") {
		words := strings.Fields(strings.ReplaceAll(part, ", ", " "))
		if len(words) == 0 {
			continue
		}
		item := Item{Colour: colours["red"]}
		for len(words) > 1 && words[1] != Naming && item.take(words[0]) {
			words = words[1:]
		}
		item.Shape, item.Points = words[0], words[1:]
		if len(words) > 1 && words[1] == Naming {
			item.Shape, item.Name, item.Points = Naming, words[0], words[2:]
		}
		if err := item.check(strings.TrimSpace(part), forms); err != nil {
			return nil, err
		}
		items = append(items, item)
	}
	return items, nil
}

// take reports whether a word says how to draw, and notes it.
func (item *Item) take(word string) bool {
	colour, isColour := colours[word]
	switch {
	case isColour:
		item.Colour = colour
	case word == "bold":
		item.IsBold = true
	case word == "dashed":
		item.IsDashed = true
	case word == "filled":
		item.IsFilled = true
	default:
		return false
	}
	return true
}

func (item *Item) check(text string, forms []Form) error {
	count := len(item.Points)
	if item.Shape == Naming {
		if count == 1 || (count == 4 && item.Points[0] == "centre") {
			return nil
		}
		return fault.New(fault.Shape, "the annotation %.80q names no point. Write such as P = mark, or O = centre A B C.", text)
	}
	at := slices.IndexFunc(forms, func(form Form) bool { return form.Name == item.Shape })
	if at < 0 {
		var names []string
		for _, form := range forms {
			names = append(names, form.Name)
		}
		return fault.New(fault.Unsupported, "the annotation %.80q has no shape that there is here. Choose from: %s. The colours are %s.",
			text, strings.Join(names, ", "), colourNames)
	}
	if form := forms[at]; count < form.Least || count > form.Most || count%form.Each != 0 {
		return fault.New(fault.Shape, "the annotation %.80q has the wrong number of points. Give %s.", text, form.wanted())
	}
	return nil
}
