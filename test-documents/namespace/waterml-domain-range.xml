<?xml version="1.0" encoding="UTF-8"?>
<!-- WaterML's informative encoding on its own. -->
<?expect namespace.waterml-domain-range?>
<wml2dr:MeasurementTimeseriesCoverage gml:id="id1"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:wml2dr="http://www.opengis.net/waterml-dr/2.0"/>
