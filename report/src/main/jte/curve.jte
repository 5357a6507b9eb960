<section class="panel">
  <div class="panel-head"><h2>The cost of coming nearer</h2></div>
  <noscript><p>The chart needs JavaScript.</p></noscript>
  <div id="curve" role="img" aria-label="Cost by the share that the target may trail the best site"></div>
  <p class="note">Each dot is solved for its own share. The line between dots only guides the eye.</p>
</section>
