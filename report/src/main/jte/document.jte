@import java.util.List
@import org.invloc.internal.document.content.*
@param Document document
@param Drawing drawing
@param List<Table> tables
@param String json
@param String title
@param String credit
@param List<String> warnings
!{Headline headline = document.headline();}
!{int listings = (int) tables.stream().filter(table -> table.listing().isPresent()).count();}
<article class="invloc">
<header>
  <h1>${headline.sentence()}</h1>
  <p class="source">
    <span class="status ${headline.status().id()}">${headline.badge()}</span>
    <bdi class="title">${title}</bdi>
  </p>
  @for(String remark : document.remarks())
    <p class="explanation">${remark}</p>
  @endfor
</header>
<div class="findings">
  <dl class="facts">
    @for(Figure figure : document.figures())
      <div>
        <dt>${figure.label()}</dt>
        <dd class="figure">${figure.value()}</dd>
        <dd class="remark">${figure.remark()}</dd>
      </div>
    @endfor
  </dl>
  @if(!warnings.isEmpty())
    <section class="warnings">
      <h2>${warnings.size() == 1 ? "Warning" : "Warnings"}</h2>
      <ul>
        @for(String warning : warnings)
          <li>${warning}</li>
        @endfor
      </ul>
    </section>
  @endif
  !{boolean hasCurve = drawing.curve().isPresent();}
  !{boolean hasMap = drawing.has("clients");}
  !{int beside = hasCurve || hasMap ? Math.min(1, tables.size()) : 0;}
  @if(hasCurve || hasMap)
    <div class="panels">
      @if(hasCurve)
        @template.curve(curve = drawing.curve().orElseThrow())
      @else
        @template.map()
      @endif
      @if(beside > 0)
        @template.table(table = tables.get(0), listings = listings)
      @endif
    </div>
  @endif
  @if(tables.size() > beside)
    <div class="tables">
      @for(Table table : tables.subList(beside, tables.size()))
        @template.table(table = table, listings = listings)
      @endfor
    </div>
  @endif
  @if(hasCurve && hasMap)
    @template.map()
  @endif
  @if(drawing.has("rounds"))
    @template.rounds(rivalsMove = drawing.has("rivalsMove"))
  @endif
</div>
<p class="settings">Computed by Invloc: ${document.settings()}</p>
@if(!credit.isEmpty())
  <p class="settings">${credit}</p>
@endif
<script type="application/json" class="drawing">$unsafe{json}</script>
</article>
