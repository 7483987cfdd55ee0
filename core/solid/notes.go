package solid

// What a person should know about a solid.

import (
	"fmt"
	"strconv"
	"strings"
)

// Notes says in words what the surface leaves out, and what about it the outlines may not have meant.
func (s *Solid) Notes() (notes []string) {
	if both := s.stack.Close; both != nil {
		notes = append(notes, fmt.Sprintf("Taken as two slices, though very nearly in one plane: %s. If they are one slice, put them in one plane.", named(both)))
	}
	if lone := s.surface.Lone; lone != nil {
		notes = append(notes, fmt.Sprintf("Left out, as nothing in the next slices joins on: %s.", named(lone)))
	}
	if filled := s.surface.Filled; filled != nil {
		notes = append(notes, fmt.Sprintf("Filled, as cavities of under a ten-thousandth of the volume: %s.", named(filled)))
	}
	if count := s.surface.Cavities; count > 0 {
		notes = append(notes, fmt.Sprintf("Closed cavities inside: %d. A bore breaks up into such where it shifts by more than its width between two slices.", count))
	}
	if genus := s.surface.Genus; genus > 0 {
		notes = append(notes, fmt.Sprintf("The surface has genus %d. If the real body has fewer handles, its slices are too far apart.", genus))
	}
	return notes
}

// named lists the first few of some contours.
func named(contours []int) string {
	const most = 6
	if len(contours) == 1 {
		return "contour " + strconv.Itoa(contours[0]) + ", counting from 0"
	}
	var words []string
	for _, contour := range contours[:min(len(contours), most)] {
		words = append(words, strconv.Itoa(contour))
	}
	if len(contours) > most {
		words = append(words, strconv.Itoa(len(contours)-most)+" more")
	}
	return "contours " + strings.Join(words[:len(words)-1], ", ") + " and " + words[len(words)-1] + ", counting from 0"
}
