package repack

// These tests are about their own code. They pass natively, and must pass as repacked WebAssembly (see run-test.sh).

import (
	"fmt"
	"os"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"testing"
)

func TestTheRunningProgramIsRepacked(t *testing.T) {
	if runtime.GOARCH != "wasm" {
		t.Skip("only WebAssembly is repacked")
	}
	module, err := os.ReadFile(os.Args[0])
	if err != nil {
		t.Fatal(err)
	}
	functions := 0
	for rest := module[headerSize:]; len(rest) > 0; {
		if id, section := number(&rest), sized(&rest); id == codeSection {
			for functions = number(&section); len(section) > 0; {
				for code := parseFunction(sized(&section)).code; len(code) > 0; code = code[1:] {
					if hasOpcodes(code, i32Const, localSet, br) && code[1].immediate() == pc {
						t.Fatal("a jump still goes through the switch")
					}
				}
			}
		}
	}
	if functions < 1000 {
		t.Fatalf("only %d functions were read", functions)
	}
}

func TestTracebacksNameOnlyTheRuntime(t *testing.T) {
	if runtime.GOARCH != "wasm" || os.Getenv("KEEP_LINES") != "" {
		t.Skip("the lines are kept")
	}
	trace := string(debug.Stack())
	if !strings.Contains(trace, "runtime/debug.Stack") || strings.Contains(trace, t.Name()) || strings.Contains(trace, "repack_test.go") {
		t.Errorf("the traceback is %s", trace)
	}
}

// tangle has a loop with two ways in, inside another loop, and pauses everywhere.
func tangle(pause func()) string {
	var trail strings.Builder
	for round := range 3 {
		n := round
		if round%2 == 1 {
			goto second
		}
	first:
		pause()
		trail.WriteByte('a')
	second:
		for range n {
			pause()
			trail.WriteByte('b')
		}
		if n++; n < 3 {
			goto first
		}
		trail.WriteByte('.')
	}
	return trail.String()
}

func TestGoroutinesResumeInsideLoops(t *testing.T) {
	for _, pause := range []func(){func() {}, runtime.Gosched, runtime.GC} {
		if got, want := tangle(pause), "aababb.babb.abb."; got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func nodes(depth int) int {
	var padding [200]int
	for i := range min(depth, 1) {
		padding[i+depth%100] = nodes(depth - 1)
	}
	return 1 + padding[depth%100]
}

func TestStacksGrow(t *testing.T) {
	done := make(chan int)
	go func() { done <- nodes(500) }()
	if got := <-done; got != 501 {
		t.Errorf("got %d", got)
	}
}

func sum(cells []*int) (total int, recovered any) {
	for range 2 {
		defer func() {
			if r := recover(); r != nil {
				recovered = r
			}
			total += 100
		}()
	}
	for _, cell := range cells {
		total += *cell
	}
	return total, nil
}

type guard struct{ caught *any }

//go:noinline
func (g guard) catch() { *g.caught = recover() }

// pass is inlined into the wrapper that defers it, where only the inline tree says that it is a frame.
func (g guard) pass() { g.catch() }

func TestOnlyADeferredFunctionItselfRecovers(t *testing.T) {
	var outer, inner any
	func() {
		defer guard{&outer}.catch()
		defer guard{&inner}.pass()
		panic("thrown")
	}()
	if outer != "thrown" || inner != nil {
		t.Errorf("the deferred function caught %v, and one that it called %v", outer, inner)
	}
}

func TestPanicsRecover(t *testing.T) {
	if total, recovered := sum([]*int{new(1), new(2), nil, new(4)}); total != 203 || recovered == nil {
		t.Errorf("got %d and %v", total, recovered)
	}
}

type chain struct {
	next  *chain
	items []int
}

// third has several checks for nil and for an index, and holds a pointer across them all.
func third(c *chain, i int) (kept *int, recovered any) {
	defer func() {
		runtime.GC()
		recovered = recover()
	}()
	kept = new(7)
	*kept += c.next.items[i]
	*kept += c.next.next.items[i+1]
	return kept, nil
}

func TestEachCheckPanicsWithItsOwnMessage(t *testing.T) {
	short, long := &chain{items: []int{1}}, &chain{items: []int{1, 2}}
	for _, c := range []struct {
		chain   *chain
		index   int
		kept    int
		message string
	}{
		{nil, 0, 7, "nil pointer"},
		{&chain{}, 0, 7, "nil pointer"},
		{&chain{next: short}, 0, 8, "nil pointer"},
		{&chain{next: short}, 5, 7, "[5] with length 1"},
		{&chain{next: &chain{long, long.items}}, 1, 9, "[2] with length 2"},
		{&chain{next: &chain{long, long.items}}, 0, 10, "<nil>"},
	} {
		kept, recovered := third(c.chain, c.index)
		if *kept != c.kept || !strings.Contains(fmt.Sprint(recovered), c.message) {
			t.Errorf("got %d and %v, want %d and %s", *kept, recovered, c.kept, c.message)
		}
	}
}

//go:noinline
func shift(bytes []byte, from, to int) {
	*(*[43]byte)(bytes[to:]) = *(*[43]byte)(bytes[from:])
	*(*[51]byte)(bytes[100:]) = [51]byte{}
}

func TestMovesTouchOnlyTheirBytes(t *testing.T) {
	for to := range 56 {
		got := make([]byte, 160)
		for i := range got {
			got[i] = byte(i + 1)
		}
		want := slices.Clone(got)
		copy(want[to:], want[7:50])
		clear(want[100:151])
		if shift(got, 7, to); !slices.Equal(got, want) {
			t.Fatalf("to %d: got %v", to, got)
		}
	}
}

func TestRunsAreEncodedAsTheRuntimeReadsThem(t *testing.T) {
	values, runs := []int{-1, -1, 0, 200, 200, 200, 3}, []byte{0, 2, 2, 1, 0x90, 3, 3, 0x89, 3, 1, 0}
	if !slices.Equal(runsOf(values), runs) || !slices.Equal(valuesOf(runs), values) {
		t.Errorf("got % x and %v", runsOf(values), valuesOf(runs))
	}
}

// relay holds a different pointer, and no other, across each of its calls.
//
//go:noinline
func relay(fresh func(int) *[64]int, pause func()) int {
	first := fresh(1)
	pause()
	second := fresh(first[63] + 10)
	pause()
	third := fresh(second[63] + 100)
	pause()
	return third[63]
}

func TestTheCollectorSeesWhatIsLiveAtEachCall(t *testing.T) {
	fresh := func(x int) *[64]int { return (*[64]int)(slices.Repeat([]int{x}, 64)) }
	overwrite := func() {
		runtime.GC()
		for range 1000 {
			runtime.KeepAlive(fresh(-1))
		}
	}
	if got := relay(fresh, overwrite); got != 111 {
		t.Errorf("got %d", got)
	}
}
