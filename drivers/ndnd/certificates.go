// Issuing a certificate, and validating with certificates from the network.

package main

import (
	"fmt"
	"time"

	enc "github.com/named-data/ndnd/std/encoding"
	"github.com/named-data/ndnd/std/ndn"
	spec "github.com/named-data/ndnd/std/ndn/spec_2022"
	"github.com/named-data/ndnd/std/object"
	"github.com/named-data/ndnd/std/object/storage"
	"github.com/named-data/ndnd/std/security"
	"github.com/named-data/ndnd/std/security/keychain"
	"github.com/named-data/ndnd/std/security/trust_schema"
)

func dataAt(given fields, key string) (ndn.Data, error) {
	data, _, err := spec.Spec{}.ReadData(enc.NewBufferView(given.bytes(key)))
	return data, err
}

func issue(given fields) (fields, error) {
	request, err := dataAt(given, "request")
	if err != nil {
		return nil, err
	}
	wire, err := security.SignCert(security.SignCertArgs{
		Signer:    signerOf(given),
		Data:      request,
		IssuerId:  toComponent(given.text("issuerId")),
		NotBefore: time.Unix(int64(given.number("notBefore").Unwrap()), 0),
		NotAfter:  time.Unix(int64(given.number("notAfter").Unwrap()), 0),
	})
	return fields{"wire": wireToHex(wire)}, err
}

func trustingClient(app ndn.Engine, given fields) (ndn.Client, error) {
	anchor, err := dataAt(given, "anchor")
	if err != nil {
		return nil, err
	}
	store := storage.NewMemoryStore()
	keys := keychain.NewKeyChainMem(store)
	if err := keys.InsertCert(given.bytes("anchor")); err != nil {
		return nil, err
	}
	trust, err := security.NewTrustConfig(keys, trust_schema.NewNullSchema(), []enc.Name{anchor.Name()})
	if err != nil {
		return nil, err
	}
	client := object.NewClient(app, store, trust)
	return client, client.Start()
}

func consumeValidated(given fields) (fields, error) {
	app, err := connect(given)
	if err != nil {
		return nil, err
	}
	defer app.Stop()
	client, err := trustingClient(app, given)
	if err != nil {
		return nil, err
	}
	defer client.Stop()
	accepted := []bool{}
	for _, name := range given.list("names") {
		replies := make(chan ndn.ExpressCallbackArgs, 1)
		client.ExpressR(ndn.ExpressRArgs{
			Name:     toName(name),
			Config:   &ndn.InterestConfig{},
			Callback: func(reply ndn.ExpressCallbackArgs) { replies <- reply },
		})
		reply := <-replies
		if reply.Result != ndn.InterestResultData {
			return nil, fmt.Errorf("the Interest ended as %v", reply.Result)
		}
		verdicts := make(chan bool, 1)
		client.Validate(reply.Data, reply.SigCovered, func(valid bool, err error) { verdicts <- valid && err == nil })
		accepted = append(accepted, <-verdicts)
	}
	return fields{"accepted": accepted}, nil
}
