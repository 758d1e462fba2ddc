<?xml version="1.0" encoding="UTF-8"?>
<!-- A fault that wraps an exception report is one finding. -->
<?expect namespace.soap-fault says="Bad request"?>
<?near-miss namespace.exception-report?>
<soap:Envelope
    xmlns:ows="http://www.opengis.net/ows/1.1"
    xmlns:soap="http://www.w3.org/2003/05/soap-envelope">
  <soap:Body>
    <soap:Fault>
      <soap:Reason><soap:Text>Bad request</soap:Text></soap:Reason>
      <soap:Detail>
        <ows:ExceptionReport version="2.0.0">
          <ows:Exception exceptionCode="InvalidParameterValue">
            <ows:ExceptionText>No such offering</ows:ExceptionText>
          </ows:Exception>
        </ows:ExceptionReport>
      </soap:Detail>
    </soap:Fault>
  </soap:Body>
</soap:Envelope>
