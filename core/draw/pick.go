package draw

import "emptycircle/core/site"

// Pick says what is under a pixel.
type Pick struct {
	// Point is the row of the space there, or nil off the space.
	Point []float64
	// Site is the nearest site, or site.None. The other fields describe it.
	Site     site.ID
	Row      []float64
	Label    string
	Distance float64
	Pixel    XY
	// Room is the distance in pixels to the site's farthest neighbour: small where sites crowd.
	Room float64
	// Simplex is the one pointed at, if any. Corners holds its rows, and Lengths the distance from each to the next.
	Simplex          []site.ID
	Corners, Lengths []float64
	// Kept says whether it is in the complex, and Radius is that of its empty circle, or 0.
	Kept   bool
	Radius float64
	// Angles holds those at the corners of a triangle of a surface's complex, in radians, and Area is its area.
	Angles []float64
	Area   float64
	// Sites holds those of the cell pointed at, the nearest first: as many as the picture's order.
	Sites []site.ID
	// Overlay is an SVG to lay over the picture: the site, its cell and an empty circle.
	Overlay string
}

// Reach is how many pixels from an edge the pointer may be to point at it.
const Reach = 4
