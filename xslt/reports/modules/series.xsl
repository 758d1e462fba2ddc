<?xml version="1.0" encoding="UTF-8"?>
<!-- Reads the times, values and labels of any series. It takes faulty documents as they come. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" expand-text="yes"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:om="http://www.opengis.net/om/2.0"
    xmlns:wml2="http://www.opengis.net/waterml/2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">

  <xsl:include href="../../functions/casts.xsl"/>

  <xsl:variable name="epoch" as="xs:dateTime" select="xs:dateTime('1970-01-01T00:00:00Z')"/>
  <xsl:variable name="utc" as="xs:dayTimeDuration" select="xs:dayTimeDuration('PT0S')"/>

  <!-- The command line leaves like points and list entries out of its tree, and supplies this. From a number for each
       one in a holder, it gives a number for each that the document has: "times", "values", or what is "alike". -->
  <xsl:param name="f:unfold" as="function(*)?" select="()"/>

  <xsl:function name="f:unfolded" as="item()*">
    <xsl:param name="holder" as="element()?"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="numbers" as="item()*"/>
    <xsl:sequence select="if (exists($f:unfold) and $holder) then $f:unfold($holder, $kind, $numbers) else $numbers"/>
  </xsl:function>

  <xsl:function name="f:all-series" as="element()*">
    <xsl:param name="source" as="document-node()"/>
    <xsl:sequence select="$source/descendant::*[local-name() = (
        'MeasurementTimeseries', 'CategoricalTimeseries', 'TimeseriesTVP', 'TimeseriesDomainRange',
        'MeasurementTimeseriesDomainRange', 'CategoricalTimeseriesDomainRange')]
        [starts-with(namespace-uri(), 'http://www.opengis.net/')]"/>
  </xsl:function>

  <!-- One track for a time-value series; one for each list of values of a domain-range series. A track has the texts of
       its times and values, with an empty string for a null. -->
  <xsl:function name="f:tracks" as="map(*)*">
    <xsl:param name="series" as="element()"/>
    <xsl:variable name="head" as="element()*" select="$series/(* except (*:point, gml:domainSet, gml:rangeSet))"/>
    <xsl:variable name="default-unit" as="xs:string?" select="(
        $head//(*:defaultPointMetadata | *:defaultMetadata)/*/*:uom,
        $head/self::*:defaultPointMetadata/*/*:uom, $head/self::*:rangeType//*:uom)[1] ! f:unit(.)"/>
    <xsl:variable name="common" as="map(*)" select="map {
        'base': ($head//*:baseTime)[1] ! string(),
        'spacing': ($head//*:spacing)[1][. castable as xs:duration] ! xs:duration(.),
        'max-gap': ($head//(*:maxGapPeriod | *:maximumGap))[1][. castable as xs:dayTimeDuration] ! xs:dayTimeDuration(.)
      }"/>
    <xsl:sequence select="
        (if (ends-with(local-name($series), 'DomainRange')) then f:range-tracks($series, $default-unit)
        else f:point-track($series, $default-unit)) ! map:merge((., $common))"/>
  </xsl:function>

  <xsl:function name="f:point-track" as="map(*)">
    <xsl:param name="series" as="element()"/>
    <xsl:param name="default-unit" as="xs:string?"/>
    <xsl:variable name="categorical" as="xs:boolean" select="exists($series/self::wml2:CategoricalTimeseries)
        or exists(($series/*:point/*[*:value[not(@xsi:nil = ('true', '1'))]])[1]/self::*:CategoricalTVP)"/>
    <xsl:variable name="own-units" as="xs:string*" select="distinct-values(
        $series/*:point ! * ! (*:value/@uom ! string(), *:metadata/*/*:uom ! f:unit(.)))"/>
    <xsl:sequence select="map {
        'categorical': $categorical,
        'times': $series/*:point ! string((*/*:time)[1]),
        'values': if ($categorical) then $series/*:point ! f:category((*[not(self::*:MeasurementTVP)]/*:value)[1])
                  else $series/*:point ! string((*/*:value)[1]),
        'units': distinct-values(($default-unit[empty($own-units)
            or $series/*:point/*[not(*:value/@uom or *:metadata/*/*:uom)][normalize-space(*:value[1])]], $own-units)),
        'holders': $series,
        'time-holder': $series,
        'value-holder': $series
      }"/>
  </xsl:function>

  <xsl:function name="f:range-tracks" as="map(*)*">
    <xsl:param name="series" as="element()"/>
    <xsl:param name="default-unit" as="xs:string?"/>
    <xsl:variable name="domain" as="element()?" select="f:content($series/gml:domainSet[1])"/>
    <xsl:variable name="times" as="xs:string*" select="
        $domain ! (tokenize(*:timePositionList[1]), gml:timePosition ! string(),
        *:timePeriod ! string(f:content(.) ! (gml:beginPosition, f:content(gml:begin[1])/gml:timePosition)[1]))"/>
    <xsl:for-each select="$series/gml:rangeSet/*">
      <xsl:variable name="members" as="element()*"
          select="(gml:valueComponents/* | gml:valueComponent) ! (self::gml:valueComponent ! f:content(.), .)[1]"/>
      <xsl:variable name="categorical" as="xs:boolean" select="
          exists((self::gml:CategoryList, self::gml:BooleanList, $members/(self::gml:Category | self::gml:Boolean)))"/>
      <xsl:sequence select="map {
          'categorical': $categorical,
          'times': $times,
          'values': if (self::gml:ValueArray) then $members ! (if (self::gml:Null) then '' else f:category(.))
                    else if (self::gml:DataBlock) then gml:tupleList[1] ! f:first-column(.)
                    else tokenize(self::*[ends-with(local-name(), 'List')]),
          'units': (distinct-values((., $members)/@uom ! string()), $default-unit[not(current()/(., $members)/@uom)]),
          'holders': ($domain, .),
          'time-holder': $domain/*:timePositionList[1],
          'value-holder': .
        }"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="f:first-column" as="xs:string*">
    <xsl:param name="list" as="element(gml:tupleList)"/>
    <xsl:variable name="separator" as="xs:string" select="($list/@cs[string()], ',')[1]"/>
    <xsl:sequence select="
        (if (normalize-space($list/@ts)) then tokenize($list, $list/@ts, 'q')[normalize-space()] else tokenize($list))
        ! substring-before(. || $separator, $separator)"/>
  </xsl:function>

  <xsl:key name="identified" match="*[@gml:id]" use="@gml:id"/>

  <!-- What a property holds, or links to within the document. -->
  <xsl:function name="f:content" as="element()?">
    <xsl:param name="property" as="element()?"/>
    <xsl:sequence select="
        if ($property/*) then $property/*[1]
        else $property/@xlink:href[starts-with(., '#')] ! key('identified', substring(., 2), root())[1]"/>
  </xsl:function>

  <xsl:function name="f:unit" as="xs:string?">
    <xsl:param name="uom" as="element()"/>
    <xsl:sequence select="($uom/@code, $uom/@uom, $uom/@xlink:title, $uom)[normalize-space()][1] ! normalize-space()"/>
  </xsl:function>

  <xsl:function name="f:category" as="xs:string">
    <xsl:param name="value" as="element()?"/>
    <xsl:sequence select="
        normalize-space($value ! (*/*:value, @xlink:title, .[not(*)], @xlink:href)[normalize-space()][1])"/>
  </xsl:function>

  <!-- What was observed and where, if the document says. -->
  <xsl:function name="f:series-title" as="xs:string">
    <xsl:param name="series" as="element()"/>
    <xsl:variable name="observation" as="element()?" select="$series/parent::om:result/parent::*"/>
    <xsl:variable name="titles" as="xs:string*" select="
        $observation ! (om:observedProperty[1], om:featureOfInterest[1])
        ! (@xlink:title, */gml:name, @xlink:href ! f:last-word(.))[normalize-space()][1] ! normalize-space()"/>
    <xsl:sequence select="normalize-space(($series/gml:name, string-join($titles, ' at '), $series/gml:description,
        $series/@gml:id, local-name($series))[normalize-space()][1])"/>
  </xsl:function>

  <!-- The end of an address, if it reads as a name and not as a number or a host. -->
  <xsl:function name="f:last-word" as="xs:string?">
    <xsl:param name="address" as="xs:string"/>
    <xsl:sequence select="tokenize($address, '[/#:]')[.][last()][matches(., '^\p{L}[^.?=]*$')]"/>
  </xsl:function>

  <!-- Seconds since 1970 for each value, or nothing unless every one of them has a time that can be made out. -->
  <xsl:function name="f:instants" as="item()*">
    <xsl:param name="track" as="map(*)"/>
    <xsl:param name="zone" as="xs:dayTimeDuration"/>
    <xsl:param name="count" as="xs:integer"/>
    <xsl:variable name="times" as="xs:string*" select="$track?times"/>
    <xsl:choose>
      <xsl:when test="not(normalize-space($times[1]))">
        <xsl:if test="count(f:unfolded($track?time-holder, 'alike', $times ! 0e0)) = (0, $count)">
          <xsl:try select="f:equidistant(f:time($track?base), $track?spacing, $count, $zone)">
            <xsl:catch/>
          </xsl:try>
        </xsl:if>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="stated" as="xs:double*">
          <xsl:try select="$times ! f:seconds(xs:dateTime(f:safe-to-cast(.)), $zone)">
            <xsl:catch select="$times ! f:time(.) ! f:seconds(., $zone)"/>
          </xsl:try>
        </xsl:variable>
        <xsl:variable name="instants" as="item()*" select="
            if (count($stated) eq count($times)) then f:unfolded($track?time-holder, 'times', $stated) else ()"/>
        <xsl:sequence select="if (count($instants) eq $count) then $instants else ()"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="f:equidistant" as="xs:double*">
    <xsl:param name="base" as="xs:dateTime?"/>
    <xsl:param name="spacing" as="xs:duration?"/>
    <xsl:param name="count" as="xs:integer"/>
    <xsl:param name="zone" as="xs:dayTimeDuration"/>
    <xsl:if test="exists($base) and exists($spacing)">
      <xsl:variable name="months" as="xs:yearMonthDuration" select="xs:yearMonthDuration($spacing)"/>
      <xsl:variable name="step" as="xs:double" select="f:length(xs:dayTimeDuration($spacing))"/>
      <xsl:variable name="start" as="xs:double" select="f:seconds($base, $zone)"/>
      <xsl:sequence select="
          if ($months eq xs:yearMonthDuration('P0M')) then (0 to $count - 1) ! ($start + . * $step)
          else (0 to $count - 1) ! (f:seconds($base + $months * ., $zone) + . * $step)"/>
    </xsl:if>
  </xsl:function>

  <!-- Also makes out the usual faulty forms: no hyphens, a space for the T, no seconds, no time, a short offset. -->
  <xsl:function name="f:time" as="xs:dateTime?">
    <xsl:param name="written" as="xs:string?"/>
    <xsl:variable name="text" as="xs:string" select="normalize-space($written)"/>
    <xsl:choose>
      <xsl:when test="f:safe-to-cast($text) castable as xs:dateTime">
        <xsl:sequence select="xs:dateTime($text)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="form" as="xs:string" expand-text="no">
          ^(\d{4}) (?:-?(\d\d) (?:-?(\d\d))?)?
          (?:[T\s](\d\d) (?::?(\d\d) (?::?(\d\d(?:\.\d+)?))?)?)? \s? (?:(Z)|([+-]\d\d):?(\d\d)?)? :?$
        </xsl:variable>
        <xsl:analyze-string select="$text" regex="{$form}" flags="x">
          <xsl:matching-substring>
            <xsl:sequence select="(
                string-join((regex-group(1), (2, 3) ! (regex-group(.)[.], '01')[1]), '-') || 'T'
                || string-join((4 to 6) ! (regex-group(.)[.], '00')[1], ':')
                || regex-group(7) || regex-group(8)[.] ! (. || ':' || (regex-group(9)[.], '00')[1])
              )[. castable as xs:dateTime] ! xs:dateTime(.)"/>
          </xsl:matching-substring>
        </xsl:analyze-string>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- A time without a zone is placed in the one given, never in the machine's. The fraction is added last, so
       that it is rounded as for the points that were left out. -->
  <xsl:function name="f:seconds" as="xs:double">
    <xsl:param name="time" as="xs:dateTime"/>
    <xsl:param name="zone" as="xs:dayTimeDuration"/>
    <xsl:variable name="placed" as="xs:dateTime"
        select="adjust-dateTime-to-timezone($time, (timezone-from-dateTime($time), $zone)[1])"/>
    <xsl:variable name="fraction" as="xs:double" select="xs:double(seconds-from-dateTime($time) mod 1)"/>
    <xsl:sequence select="round(f:length($placed - $epoch) - $fraction) + $fraction"/>
  </xsl:function>

  <!-- Much quicker than a division of durations, which is done in decimals. -->
  <xsl:function name="f:length" as="xs:double">
    <xsl:param name="span" as="xs:dayTimeDuration"/>
    <xsl:sequence select="((days-from-duration($span) * 24 + hours-from-duration($span)) * 60
        + minutes-from-duration($span)) * 60 + xs:double(seconds-from-duration($span))"/>
  </xsl:function>

</xsl:stylesheet>
