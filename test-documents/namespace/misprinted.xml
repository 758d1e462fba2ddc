<?xml version="1.0" encoding="UTF-8"?>
<!-- The namespace that the standards' texts misprint. -->
<?expect namespace.look-alike suggestion="http://www.opengis.net/tsml/1.0"?>
<TimeseriesTVP xmlns="http://www.opengis.net/timeseriesml/1.0"><point/><point/></TimeseriesTVP>
