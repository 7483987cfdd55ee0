package export

import (
	"io"

	"emptycircle/core/site"
)

// OBJ writes a surface as a Wavefront OBJ file of at most limit characters. Its triangles are flat indices into flat rows x, y, z.
func OBJ(to io.Writer, vertices []float64, triangles []uint32, limit int) error {
	w := newWriter(to, limit, "OBJ file", "Use STL, or fewer corners.")
	w.write("# A solid from cross-sections, by emptycircle\n")
	list := func(keyword string, numbers int, number func(i int)) {
		w.lines(lines{numbers / 3, func(w *writer, line int) {
			w.write(keyword)
			for k := range 3 {
				w.sign(' ')
				number(3*line + k)
			}
			w.sign('\n')
		}}, "")
	}
	list("v", len(vertices), func(i int) { w.float(vertices[i]) })
	list("f", len(triangles), func(i int) { w.id(site.ID(triangles[i] + 1)) })
	return w.finish()
}
