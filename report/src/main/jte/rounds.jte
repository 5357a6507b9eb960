@param boolean rivalsMove
<section class="panel rounds">
  <div class="panel-head"><h2>Convergence by round</h2></div>
  <div class="charts">
    <figure>
      <figcaption>Cost</figcaption>
      <div data-by-round="cost" role="img" aria-label="Cost by round"></div>
    </figure>
    <figure>
      <figcaption>Δw, how far the weights moved</figcaption>
      <div data-by-round="weightChange" role="img" aria-label="Change of the weights by round"></div>
    </figure>
    @if(rivalsMove)
      <figure>
        <figcaption>Δx, how far the rival moved</figcaption>
        <div data-by-round="siteChange" role="img" aria-label="Move of the rival by round"></div>
      </figure>
    @endif
  </div>
  <p class="note">Each round finds the cheapest weights that beat all rivals so far, and then the next rival.
    ${rivalsMove ? "Δw and Δx are" : "Δw is"} on a log scale, which leaves out zeros.</p>
</section>
