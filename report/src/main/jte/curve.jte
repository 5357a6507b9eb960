@param org.invloc.internal.document.content.Drawing.Curve curve
<section class="panel">
  <div class="panel-head"><h2>${curve.title()}</h2></div>
  <noscript><p>The chart needs JavaScript.</p></noscript>
  <div class="curve" role="img" aria-label="${curve.title()}"></div>
  <p class="note">${curve.note()}</p>
</section>
