// The ndnspec driver for the client library of ndnd.
package main

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
)

const library = "github.com/named-data/ndnd"

var operations = map[string]func(fields) (fields, error){
	"decode-number":     decodeNumber,
	"encode-number":     encodeNumber,
	"decode-integer":    decodeInteger,
	"encode-integer":    encodeInteger,
	"decode-name":       decodeName,
	"encode-name":       encodeName,
	"parse-uri":         parseURI,
	"print-uri":         printURI,
	"compare-names":     compareNames,
	"decode-convention": decodeConvention,
	"encode-convention": encodeConvention,
	"decode-interest":   decodeInterest,
	"encode-interest":   encodeInterest,
	"decode-data":       decodeData,
	"encode-data":       encodeData,
	"full-name":         fullName,
	"decode-lp":         decodeLp,
	"encode-lp":         encodeLp,
	"sign":              sign,
	"verify":            verify,
	"consume":           consume,
	"produce":           produce,
	"register":          register,
	"issue":             issue,
	"consume-validated": consumeValidated,
}

var features = []string{
	"wide-times", "convention-uri", "data-signature-time", "lp-fragmentation", "lp-local-fields",
	"lp-congestion", "lp-self-learning", "receive-nack", "return-pit-token",
}

// What its own tests show to be intended.
var choices = []string{"literal-periods"}

func hello() fields {
	output := fields{"supports": slices.AppendSeq(slices.Concat(features, choices), maps.Keys(operations))}
	build, _ := debug.ReadBuildInfo()
	for _, module := range build.Deps {
		if module.Path == library {
			output["version"] = strings.TrimPrefix(module.Version, "v")
		}
	}
	return output
}

// isInLibrary says whether the panic that is under way began in the library.
func isInLibrary() bool {
	callers := make([]uintptr, 64)
	frames := runtime.CallersFrames(callers[:runtime.Callers(3, callers)])
	for {
		frame, more := frames.Next()
		if strings.HasPrefix(frame.Function, library) {
			return true
		}
		if strings.HasPrefix(frame.Function, "main.") || !more {
			return false
		}
	}
}

func respond(operation string, input fields) (response fields) {
	if operation == "hello" {
		return fields{"output": hello()}
	}
	defer func() {
		if cause := recover(); cause != nil {
			if !isInLibrary() {
				panic(cause)
			}
			response = fields{"panicked": fmt.Sprint(cause)}
		}
	}()
	output, err := operations[operation](input)
	if err != nil {
		return fields{"refused": err.Error()}
	}
	return fields{"output": output}
}

func main() {
	requests, responses := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
	for {
		var request struct {
			ID    int
			Op    string
			Input fields
		}
		if requests.Decode(&request) != nil {
			return
		}
		response := respond(request.Op, request.Input)
		response["id"] = request.ID
		responses.Encode(response)
	}
}
