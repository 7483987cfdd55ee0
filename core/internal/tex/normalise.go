//go:build !js

package tex

import "golang.org/x/text/unicode/norm"

var forms = map[form]norm.Form{composed: norm.NFC, decomposed: norm.NFD, compatible: norm.NFKC}

func (f form) of(text string) string { return forms[f].String(text) }
