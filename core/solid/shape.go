package solid

type shape struct{}
