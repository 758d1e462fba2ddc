<?xml version="1.0" encoding="UTF-8"?>
<!-- The older, unrelated format. -->
<?expect namespace.waterml-1?>
<timeSeriesResponse xmlns="http://www.cuahsi.org/waterML/1.1/"><timeSeries/></timeSeriesResponse>
