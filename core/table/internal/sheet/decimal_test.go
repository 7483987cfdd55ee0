package sheet

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"testing"
)

func TestDecimalsAreRoundedAsStrconvDoes(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 3))
	fields := []string{"0", "-0", "-0.0", "+.5", "5.", "9007199254740993", "9007199254740993.001", "9999999999999999999", "0.0000000000000000001"}
	for range 50_000 {
		digits := fmt.Sprintf("%019d", random.Uint64N(1e19)>>random.IntN(16))
		point := random.IntN(len(digits) + 1)
		// Odd numbers past 2⁵³ lie halfway between two floats, and a hundredth decides.
		halfway := fmt.Sprintf("%d.%02d", 1<<53+random.Uint64N(1<<52)|1, random.IntN(2))
		fields = append(fields, digits[:point]+"."+digits[point:], halfway, fmt.Sprintf("%.17f", 2*random.Float64()-1))
	}
	for _, field := range fields {
		want, _ := strconv.ParseFloat(field, 64)
		if got, ok := parseDecimal(field); !ok || math.Float64bits(got) != math.Float64bits(want) {
			t.Fatalf("%s is %v, not %v", field, got, want)
		}
	}
	for _, field := range []string{"", "-", ".", "+.", "1.2.3", "1e5", "1_0", "--1", "1-", "99999999999999999999", "0.00000000000000000001"} {
		if got, ok := parseDecimal(field); ok {
			t.Errorf("%q was taken as %v", field, got)
		}
	}
}
