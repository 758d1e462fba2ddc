<?xml version="1.0" encoding="UTF-8"?>
<!-- What a service sends in place of data. -->
<?expect namespace.exception-report says="No such offering"?>
<?near-miss namespace.soap-fault?>
<ows:ExceptionReport version="2.0.0"
    xmlns:ows="http://www.opengis.net/ows/1.1">
  <ows:Exception exceptionCode="InvalidParameterValue">
    <ows:ExceptionText>No such offering</ows:ExceptionText>
  </ows:Exception>
</ows:ExceptionReport>
