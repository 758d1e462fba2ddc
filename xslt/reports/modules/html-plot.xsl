<?xml version="1.0" encoding="UTF-8"?>
<!-- Draws an r:plot. The drawing stretches to any width; its labels are HTML, and so keep their size. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" expand-text="yes"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:tsmlcheck:internal"
    xmlns:r="urn:tsmlcheck:report"
    xmlns:xs="http://www.w3.org/2001/XMLSchema">

  <xsl:template name="plot-symbols">
    <svg class="symbols" aria-hidden="true">
      <defs>
        <pattern id="hatch" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
          <path d="M3 0v6"/>
        </pattern>
        <path id="error-flag" class="error-flag" d="M0-6.5 6.5 0 0 6.5-6.5 0z"/>
        <path id="warning-flag" class="warning-flag" d="M0-6.5 6 4.5H-6z"/>
      </defs>
    </svg>
  </xsl:template>

  <xsl:template match="r:plot">
    <xsl:variable name="title" as="xs:string" select="f:printable(f:shortened(@title, 120))"/>
    <xsl:variable name="values" as="xs:double*" select="r:point/@value ! number()"/>
    <figure class="plot">
      <figcaption>
        <b>{$title}</b>
        <xsl:text> </xsl:text>
        <span class="unit">{
          if (r:unit[2]) then 'mixed units, not converted: ' else ''
        }{if (r:unit) then string-join(r:unit ! f:printable(f:shortened(., 40)), ', ')
          else if (r:category) then 'categories' else 'no unit'}</span>
      </figcaption>
      <xsl:if test="exists($values)">
        <xsl:call-template name="chart">
          <xsl:with-param name="title" select="$title"/>
          <xsl:with-param name="low" select="if (r:category) then 1 else min($values)"/>
          <xsl:with-param name="high" select="if (r:category) then count(r:category) else max($values)"/>
        </xsl:call-template>
      </xsl:if>
      <p class="legend">
        <span>{f:counted(xs:integer(@points), 'point')}</span>
        <xsl:if test="@nulls != 0">
          <span>{f:number(xs:integer(@nulls))} without a value</span>
        </xsl:if>
        <xsl:if test="exists($values) and exists(f:gaps(.))">
          <span><svg aria-hidden="true"><rect class="gap" width="100%" height="100%"/></svg>gap</span>
        </xsl:if>
        <xsl:if test="r:null">
          <span><svg aria-hidden="true"><path class="nulls" d="M6 2v9"/></svg>nulls among values</span>
        </xsl:if>
        <xsl:if test="@flagged != 0">
          <span>{f:number(xs:integer(@flagged))} flagged</span>
        </xsl:if>
        <xsl:for-each select="$roles[. = current()/r:flag/@role][exists($values)]">
          <span><svg aria-hidden="true"><use href="#{.}-flag" x="50%" y="50%"/></svg>{.}</span>
        </xsl:for-each>
        <xsl:if test="exists($values) and @axis = 'position'">
          <span>by position, since not every value has a readable time</span>
        </xsl:if>
      </p>
    </figure>
  </xsl:template>

  <xsl:template name="chart">
    <xsl:context-item as="element(r:plot)" use="required"/>
    <xsl:param name="title" as="xs:string"/>
    <xsl:param name="low" as="xs:double"/>
    <xsl:param name="high" as="xs:double"/>
    <xsl:variable name="plot" as="element()" select="."/>
    <xsl:variable name="x" as="function(*)" select="f:share(?, number(@from), number(@to))"/>
    <xsl:variable name="y" as="function(*)" select="f:share(?, $high, $low)"/>
    <xsl:variable name="ends" as="xs:string+" select="distinct-values((@from, @to) ! f:axis-label(number(), $plot))"/>
    <xsl:variable name="levels" as="xs:string+" select="
        if (r:category) then reverse(r:category ! f:printable(f:shortened(., 18)))
        else distinct-values(($high, $low)) ! f:value-label(.)"/>
    <div class="chart">
      <div class="levels">
        <xsl:for-each select="$levels">
          <span>{.}</span>
        </xsl:for-each>
      </div>
      <xsl:variable name="range" as="xs:string"
          select="string-join(reverse($levels), if (r:category) then ', ' else ' to ')"/>
      <svg class="area" role="img" aria-label="{$title}: {$range}; {string-join($ends, ' to ')}">
        <xsl:for-each select="f:gaps(.)">
          <xsl:variable name="width" as="xs:double" select="max(($x(?2) - $x(?1), 0.004))"/>
          <rect class="gap" x="{f:percent($x(?1))}" width="{f:percent($width)}" height="100%"/>
        </xsl:for-each>
        <svg viewBox="0 0 1000 200" preserveAspectRatio="none">
          <xsl:variable name="strokes" as="map(*)*">
            <xsl:for-each-group select="r:point" group-starting-with="*[f:follows-gap(.)]">
              <xsl:sequence select="map {'places': current-group()[@value]
                  ! (round(1000 * $x(number(@at))) || ' ' || round(200 * $y(number(@value))))}"/>
            </xsl:for-each-group>
          </xsl:variable>
          <xsl:variable name="joined" as="xs:boolean" select="empty(r:category)"/>
          <xsl:variable name="sparse" as="xs:boolean" select="count(r:point) le 40"/>
          <xsl:sequence select="
              f:path('line', $strokes[$joined and exists(?places[2])] ! ('M' || string-join(?places, ' '))),
              f:path('dots', $strokes[$sparse or not($joined) or empty(?places[2])]?places ! ('M' || . || 'h0')),
              f:path('nulls', r:null ! ('M' || round(1000 * $x(number(@at))) || ' 200v12'))"/>
        </svg>
        <xsl:for-each select="r:flag[@role = $roles]">
          <use href="#{@role}-flag" x="{f:percent($x(number(@at)))}" y="{f:percent((@value ! $y(number()), 1)[1])}"/>
        </xsl:for-each>
      </svg>
      <div class="ends">
        <xsl:for-each select="$ends">
          <span>{.}</span>
        </xsl:for-each>
      </div>
    </div>
  </xsl:template>

  <xsl:function name="f:follows-gap" as="xs:boolean">
    <xsl:param name="point" as="element(r:point)"/>
    <xsl:variable name="previous" as="element()?" select="$point/preceding-sibling::r:point[1]"/>
    <xsl:sequence select="not($previous/@value) or $point/@at - $previous/@at gt number($point/../@max-step)"/>
  </xsl:function>

  <!-- The start and the end of each stretch that has no values. -->
  <xsl:function name="f:gaps" as="array(xs:double)*">
    <xsl:param name="plot" as="element(r:plot)"/>
    <xsl:variable name="stated" as="element()*" select="$plot/r:point[@value]"/>
    <xsl:sequence select="
        $plot/r:point[1][not(@value)] ! [number($plot/@from), number($stated[1]/@at)],
        for-each-pair($stated, tail($stated), function($before, $after) {
          [min(($before, $after)/@at), max(($before, $after)/@at)][f:follows-gap($after)] }),
        $plot/r:point[last()][not(@value)] ! [number($stated[last()]/@at), number($plot/@to)]"/>
  </xsl:function>

  <xsl:function name="f:path" as="element()?">
    <xsl:param name="class" as="xs:string"/>
    <xsl:param name="commands" as="xs:string*"/>
    <xsl:if test="exists($commands)">
      <path class="{$class}" d="{string-join($commands)}"/>
    </xsl:if>
  </xsl:function>

  <!-- How far a value lies from one end to the other. The halves cannot overflow. -->
  <xsl:function name="f:share" as="xs:double">
    <xsl:param name="value" as="xs:double"/>
    <xsl:param name="from" as="xs:double"/>
    <xsl:param name="to" as="xs:double"/>
    <xsl:sequence select="
        if ($from div 2 eq $to div 2) then 0.5 else ($value div 2 - $from div 2) div ($to div 2 - $from div 2)"/>
  </xsl:function>

  <xsl:function name="f:percent" as="xs:string">
    <xsl:param name="share" as="xs:double"/>
    <xsl:sequence select="format-number($share, '0.#%')"/>
  </xsl:function>

  <xsl:function name="f:value-label" as="xs:string">
    <xsl:param name="value" as="xs:double"/>
    <xsl:sequence select="format-number($value,
        if (abs($value) ge 1e9 or abs($value) lt 1e-3 and $value ne 0) then '0.###e0'
        else if (abs($value) lt 1) then '0.######' else '#,##0.####')"/>
  </xsl:function>

  <!-- Times are shown in the zone of the series' first time. -->
  <xsl:function name="f:axis-label" as="xs:string">
    <xsl:param name="at" as="xs:double"/>
    <xsl:param name="plot" as="element(r:plot)"/>
    <xsl:try select="
        if ($plot/@axis = 'position') then 'point ' || f:number(xs:integer($at))
        else replace(string(adjust-dateTime-to-timezone($epoch + xs:dayTimeDuration('PT1S') * round($at, 3),
            $plot/@zone ! xs:dayTimeDuration(.))), 'T(\d\d:\d\d)(:00([^.]|$))?', ' $1$3')">
      <xsl:catch select="'out of range'"/>
    </xsl:try>
  </xsl:function>

</xsl:stylesheet>
