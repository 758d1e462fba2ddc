<?xml version="1.0" encoding="UTF-8"?>
<!-- Ids that no rule gives any more. An id is permanent, so they stay in the catalogue. -->
<retired>
  <finding id="namespace.timeseriesml-1-3" role="info">Retired: TimeseriesML 1.3 was not checked.</finding>
  <finding id="namespace.waterml-part-2" role="info">Retired: WaterML 2.0 Part 2 was not checked.</finding>
  <finding id="namespace.waterml-domain-range" role="info">Retired: WaterML's domain-range encoding was not checked.</finding>
</retired>
