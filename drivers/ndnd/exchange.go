// A consumer and a producer on a forwarder.

package main

import (
	"fmt"
	"strings"
	"time"

	enc "github.com/named-data/ndnd/std/encoding"
	"github.com/named-data/ndnd/std/engine"
	"github.com/named-data/ndnd/std/engine/face"
	"github.com/named-data/ndnd/std/ndn"
	mgmt "github.com/named-data/ndnd/std/ndn/mgmt_2022"
	spec "github.com/named-data/ndnd/std/ndn/spec_2022"
	"github.com/named-data/ndnd/std/object"
	"github.com/named-data/ndnd/std/object/storage"
	"github.com/named-data/ndnd/std/types/optional"
)

func connect(given fields) (ndn.Engine, error) {
	scheme, address, _ := strings.Cut(given.text("forwarder"), "://")
	app := engine.NewBasicEngine(face.NewStreamFace(scheme, address, true))
	return app, app.Start()
}

func fetchSegments(app ndn.Engine, name enc.Name) (fields, error) {
	client := object.NewClient(app, storage.NewMemoryStore(), nil)
	if err := client.Start(); err != nil {
		return nil, err
	}
	defer client.Stop()
	done := make(chan ndn.ConsumeState, 1)
	client.Consume(name, func(state ndn.ConsumeState) { done <- state })
	state := <-done
	if state.Error() != nil {
		return nil, state.Error()
	}
	return fields{"content": wireToHex(state.Content())}, nil
}

func consume(given fields) (fields, error) {
	app, err := connect(given)
	if err != nil {
		return nil, err
	}
	defer app.Stop()
	if given.flag("segmented") {
		return fetchSegments(app, toName(given.text("name")))
	}
	var by ndn.Signer
	if given.has("key") {
		by = signerOf(given)
	}
	given["nonce"] = toHex(app.Timer().Nonce()[:4])
	interest, err := makeInterest(given, by)
	if err != nil {
		return nil, err
	}
	done := make(chan ndn.ExpressCallbackArgs, 1)
	if err := app.Express(interest, func(reply ndn.ExpressCallbackArgs) { done <- reply }); err != nil {
		return nil, err
	}
	reply := <-done
	switch reply.Result {
	case ndn.InterestResultNack:
		return fields{"nackReason": fmt.Sprint(reply.NackReason)}, nil
	case ndn.InterestResultData:
		if given.has("key") {
			err = checkSignature(given.child("key"), reply.SigCovered, reply.Data.Signature())
		}
		return fields{"content": wireToHex(reply.Data.Content())}, err
	}
	return nil, fmt.Errorf("the Interest ended as %v", reply.Result)
}

// answer gives the packet that an Interest calls for, or nil for silence.
func answer(given fields, request ndn.InterestHandlerArgs) enc.Wire {
	name, content := request.Interest.Name(), request.Interest.AppParam()
	segments := given.list("segments")
	config := &ndn.DataConfig{Freshness: optional.Some(time.Second)}
	switch plainComponent(name.At(len(toName(given.text("prefix"))))) {
	case "plain":
		content = enc.Wire{fromHex(segments[0])}
	case "signed":
		if checkSignature(given.child("key"), request.SigCovered, request.Interest.Signature()) != nil {
			return nil
		}
	case "segmented":
		if !name.At(-1).IsSegment() {
			name = name.Append(enc.NewSegmentComponent(0))
		}
		if name.At(-1).NumberVal() >= uint64(len(segments)) {
			return nil
		}
		content = enc.Wire{fromHex(segments[name.At(-1).NumberVal()])}
		config.FinalBlockID.Set(enc.NewSegmentComponent(uint64(len(segments) - 1)))
	}
	data, err := spec.Spec{}.MakeData(name, config, content, signerOf(given))
	if err != nil {
		return nil
	}
	return data.Wire
}

func produce(given fields) (fields, error) {
	app, err := connect(given)
	if err != nil {
		return nil, err
	}
	prefix := toName(given.text("prefix"))
	err = app.AttachHandler(prefix, func(request ndn.InterestHandlerArgs) {
		if wire := answer(given, request); wire != nil {
			request.Reply(wire)
		}
	})
	if err != nil {
		return nil, err
	}
	return fields{}, app.RegisterRoute(prefix)
}

func register(given fields) (fields, error) {
	app, err := connect(given)
	if err != nil {
		return nil, err
	}
	defer app.Stop()
	var flags mgmt.RouteFlag
	if given.flag("childInherit") {
		flags |= mgmt.RouteFlagChildInherit
	}
	if given.flag("capture") {
		flags |= mgmt.RouteFlagCapture
	}
	// RegisterRoute takes nothing but the name.
	_, err = app.ExecMgmtCmd("rib", "register", &mgmt.ControlArgs{
		Name:             toName(given.text("prefix")),
		Flags:            optional.Some(uint64(flags)),
		Origin:           given.number("origin"),
		Cost:             given.number("cost"),
		ExpirationPeriod: given.number("expirationPeriod"),
	})
	return fields{}, err
}
