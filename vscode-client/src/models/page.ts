/** The Models panel's page, before its script fills it in. */
export const BODY = `
<div id="progress" hidden></div>
<header>
  <p id="subject">
    <strong id="file"></strong>
    <span id="assumed" hidden>assuming <span id="assumptions"></span></span>
    <button id="clear" class="link" title="Clear the assumptions" hidden>Clear</button>
  </p>
  <div class="bar">
    <div id="modes" class="segments" role="group" aria-label="Which models">
      <button value="list" title="Every model, each once">All</button>
      <button value="sample" title="Models drawn at random">Sample</button>
      <button value="best" title="The best model for a goal">Best</button>
      <button value="cover" title="Few models in which every possible pair of values occurs">Cover</button>
    </div>
    <button id="draw" class="plain" hidden>Draw again</button>
    <select id="goal" aria-label="Goal" hidden>
      <option value="fewest">Fewest true</option>
      <option value="most">Most true</option>
      <option value="heaviest">Heaviest</option>
      <option value="nearest">Nearest to…</option>
    </select>
    <select id="strength" aria-label="What to cover" hidden>
      <option value="2">Every pair of values</option>
      <option value="1">Every value</option>
    </select>
  </div>
  <textarea id="near" rows="2" spellcheck="false" aria-label="The values to stay near" hidden
    placeholder="Names or numbers, as in motor, -lights; or a solver's output. Left empty: the assumptions."></textarea>
</header>
<p id="notice" role="alert" hidden></p>
<main>
  <div id="outcome">
    <p><span id="title" role="status"></span>
      <button id="stop" class="link" hidden>Stop</button>
      <button id="again" class="link" hidden>Search again</button></p>
    <p id="remark"></p>
  </div>
  <section id="repair" aria-label="Repair" hidden>
    <p id="repair-remark"></p>
    <ul id="repair-items"></ul>
    <button id="repair-apply" class="primary"></button>
  </section>
  <section id="models" aria-label="Models" hidden>
    <div id="paging" class="bar">
      <button id="previous" class="plain step" aria-label="Previous">‹</button>
      <span id="place"></span>
      <button id="next" class="plain step" aria-label="Next">›</button>
      <div id="layouts" class="segments" role="group" aria-label="Layout">
        <button value="one">One by one</button>
        <button value="table">Table</button>
      </div>
    </div>
    <div id="filters" class="bar">
      <input id="search" type="search" placeholder="Filter by name" aria-label="Filter" spellcheck="false">
      <label id="differing-label"><input id="differing" type="checkbox"> Only what differs</label>
    </div>
    <div id="picture"></div>
    <div id="table" tabindex="0" role="region" aria-label="Table of models"></div>
    <footer class="bar">
      <span id="facts"></span>
      <button id="assume" class="plain" title="Make this model's values the assumptions">Assume</button>
      <button id="copy-v" class="plain"></button>
      <button id="copy-csv" class="plain">Copy CSV</button>
    </footer>
  </section>
</main>`;
