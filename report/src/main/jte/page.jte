@import org.invloc.internal.report.Assets
@import org.invloc.internal.report.Page
@param Page page
@param Assets assets
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy" content="${assets.policy()}">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <link rel="icon" href="data:,">
  <title>${page.title().isEmpty() ? "" : page.title() + " · "}Invloc report</title>
  <style>$unsafe{assets.style()}</style>
</head>
<body>
<header>
  <h1>${page.answer().sentence()}</h1>
  <p class="source">
    <span class="status ${page.answer().status().id()}">${page.answer().status().id()}</span>
    <bdi id="title">${page.title()}</bdi>
  </p>
  @if(!page.answer().explanation().isEmpty())
    <p id="explanation">${page.answer().explanation()}</p>
  @endif
</header>
<main>
  <dl id="facts">
    @for(Page.Fact fact : page.facts())
      <div>
        <dt>${fact.label()}</dt>
        <dd class="figure">${fact.value()}</dd>
        <dd class="remark">${fact.remark()}</dd>
      </div>
    @endfor
  </dl>
  @if(!page.warnings().isEmpty())
    <section id="warnings">
      <h2>${page.warnings().size() == 1 ? "Warning" : "Warnings"}</h2>
      <ul>
        @for(String warning : page.warnings())
          <li>${warning}</li>
        @endfor
      </ul>
    </section>
  @endif
  <div class="panels">
    @template.map(notes = page.drawing().notes())
    @if(page.table().isPresent())
      @template.table(table = page.table().get())
    @endif
  </div>
  @if(page.drawing().has("rounds"))
    @template.rounds()
  @endif
</main>
<footer>
  <p id="settings">Computed by Invloc: ${page.settings()}</p>
  <details>
    <summary>Drawn with Apache ECharts, under the Apache License 2.0</summary>
    <pre>${assets.licences()}</pre>
  </details>
</footer>
<script type="application/json" id="drawing">$unsafe{page.drawing().json()}</script>
<script>$unsafe{assets.library()}</script>
<script type="module">$unsafe{assets.script()}</script>
</body>
</html>
