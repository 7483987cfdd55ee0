package export

import (
	"io"
	"math"
	"strconv"
	"unicode/utf16"
	"unicode/utf8"

	"emptycircle/core/internal/output"
	"emptycircle/core/internal/pace"
	"emptycircle/core/site"
)

// blockBytes is about how much is written at a time.
const blockBytes = 1 << 18

// writer passes a text on in blocks, until it has too many characters.
type writer struct {
	to io.Writer
	// block is the text that is yet to be passed on.
	block []byte
	// counted plus the length of block is the number of characters so far.
	counted int
	limit   int
	// tooLong is the refusal for passing the limit, and err is what stopped the writing, if anything has.
	tooLong, err error
}

func newWriter(to io.Writer, limit int, what, advice string) *writer {
	if limit <= 0 {
		limit = math.MaxInt
	}
	return &writer{to: to, limit: limit, tooLong: output.TooLong(what, limit, advice)}
}

func (w *writer) length() int { return w.counted + len(w.block) }

// proceed passes on a full block, and reports whether to go on. It belongs in every long loop.
func (w *writer) proceed() bool {
	if len(w.block) >= blockBytes || w.length() > w.limit {
		w.flush()
	}
	return w.err == nil
}

func (w *writer) flush() {
	if w.err == nil && w.length() > w.limit {
		w.err = w.tooLong
	}
	if w.err == nil {
		_, w.err = w.to.Write(w.block)
	}
	w.counted, w.block = w.length(), w.block[:0]
}

// finish passes on the rest.
func (w *writer) finish() error {
	w.flush()
	return w.err
}

// These are called from scores of places. Inlined, they would add 7 kB to the compressed WebAssembly.

//go:noinline
func (w *writer) write(text string) { w.block = append(w.block, text...) }

//go:noinline
func (w *writer) sign(b byte) { w.block = append(w.block, b) }

//go:noinline
func (w *writer) id(id site.ID) { w.block = strconv.AppendUint(w.block, uint64(id), 10) }

// ids writes some with commas between them.
func (w *writer) ids(ids []site.ID) {
	for i, id := range ids {
		if i > 0 {
			w.sign(',')
		}
		w.id(id)
	}
}

// float writes the fewest digits that keep every bit, as Go does.
func (w *writer) float(x float64) { w.block = strconv.AppendFloat(w.block, x, 'g', -1, 64) }

// number writes those digits as JavaScript does.
func (w *writer) number(x float64) {
	size := math.Abs(x)
	switch {
	case size >= 1e-6 && size < 1e21:
		w.block = strconv.AppendFloat(w.block, x, 'f', -1, 64)
	case x == 0:
		w.sign('0')
	case math.IsInf(x, 1):
		w.write("Infinity")
	case math.IsInf(x, -1):
		w.write("-Infinity")
	default:
		w.block = strconv.AppendFloat(w.block, x, 'e', -1, 64)
		// Go writes 1e-07 for 1e-7.
		last := len(w.block) - 1
		if w.block[last-2] == '-' && w.block[last-1] == '0' {
			w.block = append(w.block[:last-1], w.block[last])
		}
	}
}

// escaped writes a text of any length by a format's rule for one character. It counts them as JavaScript does, in UTF-16.
func (w *writer) escaped(text string, appendRune func([]byte, rune) []byte) {
	for _, r := range text {
		w.block = appendRune(w.block, r)
		if r >= utf8.RuneSelf {
			w.counted -= utf8.RuneLen(r) - utf16.RuneLen(r)
		}
		if !w.proceed() {
			return
		}
	}
}

// lines is a list whose items are made only as they are written.
type lines struct {
	count int
	line  func(w *writer, i int)
}

// lines writes a list with a text between its items.
func (w *writer) lines(l lines, between string) {
	for i := 0; i < l.count && w.proceed(); i++ {
		if i > 0 {
			w.write(between)
		}
		l.line(w, i)
		pace.Pause(i)
	}
}

const (
	samples = 10_000
	// A sampled line counts for no more than longestSampled, so that one long label cannot stand for thousands.
	longestSampled = 400
	// margin is many standard errors of such a sample. A text that is nearer the limit than this is measured by writing it.
	margin = 1.1
)

// forecast stops the writer if a sample shows that some lists cannot fit.
func (w *writer) forecast(lists ...lines) {
	most := 0
	for _, l := range lists {
		most += longestSampled * l.count
	}
	if most <= w.limit {
		return
	}
	length := 0.0
	for _, l := range lists {
		length += w.estimate(l)
	}
	if length > margin*float64(w.limit) {
		w.err = w.tooLong
	}
}

// estimate returns about how long a list is, or 0 if it is too short to be worth a sample.
func (w *writer) estimate(l lines) float64 {
	if l.count < 10*samples {
		return 0
	}
	trial, sum := &writer{to: io.Discard, limit: longestSampled, tooLong: w.tooLong}, 0
	for k := range samples {
		trial.block, trial.counted, trial.err = trial.block[:0], 0, nil
		// Steps of the golden ratio fall in with no grid's period.
		_, share := math.Modf(float64(k) * math.Phi)
		l.line(trial, int(share*float64(l.count)))
		sum += min(trial.length(), longestSampled)
	}
	return float64(sum) / samples * float64(l.count)
}
