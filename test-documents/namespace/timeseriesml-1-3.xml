<?xml version="1.0" encoding="UTF-8"?>
<!-- A later version than the rules cover. -->
<?expect namespace.timeseriesml-1-3?>
<TimeseriesTVP xmlns="http://www.opengis.net/timeseriesml/1.3"><point/><point/></TimeseriesTVP>
