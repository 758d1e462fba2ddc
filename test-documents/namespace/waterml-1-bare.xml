<!-- WaterML 1.x as some services send it, in no namespace. -->
<?expect namespace.waterml-1?>
<timeSeriesResponse><timeSeries/></timeSeriesResponse>
