package main

// The pages of the course. Each source starts with a title and a summary, and has formulas in TeX between dollar signs.

import (
	"bytes"
	"fmt"
	"html/template"
	"log"
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

type page struct {
	name  string
	needs []string

	File, Title, Summary string
	// Number counts the lessons from 1, and is 0 for any other page.
	Number         int
	Body, Cover    template.HTML
	Needs          []*page
	Previous, Next *page
	// Parts is set for the index.
	Parts []part
}

func pages() {
	parts := course()
	var lessons []*page
	for _, p := range parts {
		lessons = append(lessons, p.Lessons...)
	}
	for i, l := range lessons {
		l.Number = i + 1
		if i > 0 {
			l.Previous, lessons[i-1].Next = lessons[i-1], l
		}
		for _, name := range l.needs {
			at := slices.IndexFunc(lessons[:i], func(earlier *page) bool { return earlier.name == name })
			if at < 0 {
				log.Fatalf("the lesson %s needs %s, which does not come before it", l.name, name)
			}
			l.Needs = append(l.Needs, lessons[at])
		}
	}
	all := slices.Concat(lessons, []*page{{name: "index", File: "lessons.html", Parts: parts}, {name: "teachers", File: "teachers.html"}})
	for _, p := range all {
		log.SetPrefix("web/lessons/" + p.name + ".html: ")
		p.load()
	}
	layout := must(template.ParseFiles("web/assemble/page.html"))
	for _, p := range all {
		var out bytes.Buffer
		must(0, layout.Execute(&out, p))
		write("dist/"+p.File, out.Bytes())
	}
}

func (p *page) load() {
	root := &html.Node{Type: html.ElementNode, Data: "main", DataAtom: atom.Main}
	for _, node := range must(html.ParseFragment(bytes.NewReader(read("web/lessons/"+p.name+".html")), root)) {
		root.AppendChild(node)
	}
	title, summary := elements(root, "h1")[0], elements(root, "p")[0]
	p.Title, p.Summary = title.FirstChild.Data, summary.FirstChild.Data
	root.RemoveChild(title)
	root.RemoveChild(summary)

	for _, node := range slices.Collect(root.Descendants()) {
		if node.Type == html.TextNode && strings.Contains(node.Data, "$") {
			node.Type, node.Data = html.RawNode, must(withMathML(node.Data))
		}
	}
	for _, node := range elements(root, "empty-circle") {
		figure := must(figureOf(node))
		if _, isCover := figure.attributes["data-cover"]; isCover {
			p.Cover = template.HTML(must(figure.cover()))
		}
		furnish(node, figure)
	}
	var body strings.Builder
	for node := range root.ChildNodes() {
		must(0, html.Render(&body, node))
	}
	p.Body = template.HTML(body.String())
}

// furnish gives a figure its still pictures and its tools, and says which layout it needs.
func furnish(node *html.Node, f *figure) {
	frame, layout := node.Parent, "single"
	if len(f.views()) > 1 {
		layout = "pair"
	}
	// Of a list of steps, paper shows the last.
	if steps := elements(frame, "li"); len(steps) > 0 {
		f.take(attributesOf(steps[len(steps)-1]))
		layout += " stepped"
	}
	node.Attr = append(node.Attr, html.Attribute{Key: "thickness", Val: fmt.Sprint(thickness)})
	for _, view := range f.views() {
		node.AppendChild(raw(must(f.still(view))))
	}
	for _, plot := range elements(frame, "svg") {
		plot.AppendChild(raw(must(f.plot(attributesOf(plot)["data-plot"]))))
	}
	for _, caption := range elements(frame, "figcaption") {
		caption.Attr = append(caption.Attr, html.Attribute{Key: "aria-live", Val: "polite"})
	}
	frame.Attr = append(frame.Attr, html.Attribute{Key: "class", Val: layout})
	frame.InsertBefore(raw(`<ec-tools playground="./"></ec-tools>`), node)
}

func raw(markup string) *html.Node { return &html.Node{Type: html.RawNode, Data: markup} }

func elements(root *html.Node, tag string) (found []*html.Node) {
	for node := range root.Descendants() {
		if node.Type == html.ElementNode && node.Data == tag {
			found = append(found, node)
		}
	}
	return found
}

func attributesOf(node *html.Node) map[string]string {
	attributes := map[string]string{}
	for _, a := range node.Attr {
		attributes[a.Key] = a.Val
	}
	return attributes
}
