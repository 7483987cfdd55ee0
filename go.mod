module emptycircle

go 1.26.0

require (
	github.com/ajstarks/svgo v0.0.0-20211024235047-1546f124cd8b
	golang.org/x/image v0.48.0
	golang.org/x/net v0.64.0
	golang.org/x/text v0.45.0
	pgregory.net/rapid v1.3.0
)

require (
	github.com/evanw/esbuild v0.28.2 // indirect
	golang.org/x/sys v0.50.0 // indirect
)

tool github.com/evanw/esbuild/cmd/esbuild

ignore ./node_modules
