// The first screen is built once and keeps its place, so that Back returns to where the reader was.
const answer = document.getElementById('answer').content.firstElementChild;
let place = 0;
const AnswerView = Backbone.Marionette.View.extend({
    className: 'answer-tab',
    template: () => '',
    onRender() {
        this.el.append(answer);
        this.el.addEventListener('scroll', () => place = this.el.scrollTop);
        requestAnimationFrame(() => this.el.scrollTop = place);
    }
});
const AnswerLayout = allure.components.AppLayout.extend({getContentView: () => new AnswerView()});
allure.api.addTab('answer', {title: 'Summary', icon: 'fa fa-compass', route: 'answer', onEnter: () => new AnswerLayout()});

allure.api.addTab('behaviors', {
    title: 'Behaviors',
    icon: 'fa fa-list',
    route: 'behaviors(/)(:group)(/)(:result)(/)(:tab)(/)',
    onEnter: (testGroup, testResult, testResultTab) => new allure.components.TreeLayout({
        testGroup, testResult, testResultTab, tabName: 'Behaviors', baseUrl: 'behaviors', url: 'data/behaviors.json'
    })
});

if (!location.hash) {
    history.replaceState(null, '', '#answer');
}

new MutationObserver(() => document.querySelectorAll('img[data-plot]:not([src])').forEach(plot => {
    plot.src = 'data:image/png;base64,' + window.reportData['data/attachments/' + plot.dataset.plot];
})).observe(document.body, {childList: true, subtree: true});

// The trees are written in the order in which they should be read. By name, Claim 10 would come before Claim 2.
for (const tree of ['behaviors', 'categories', 'suites']) {
    allure.getPluginSettings(tree).save('treeSorting', {sorter: 'sorter.order', ascending: true});
}

// Allure searches titles letter for letter. While it reads the box, the box holds the words as the titles spell them.
const asInTitles = words => words
    .replace(/\bfig(?:ure)?\.? *(?=\d)/i, 'Fig. ')
    .replace(/\beq(?:uation)?\.? *\(?(\d+)\)?/i, 'eq. ($1)')
    .replace(/\bmiller(?: and |[ -])/i, 'Miller\u2013');
document.addEventListener('input', ({target}) => {
    const {value, selectionStart, selectionEnd} = target;
    if (asInTitles(value) !== value) {
        target.value = asInTitles(value);
        window.addEventListener('input', () => {
            target.value = value;
            target.setSelectionRange(selectionStart, selectionEnd);
        }, {once: true});
    }
}, true);

// An enlarged picture is wider than it was, and scrolls if it is tall. A click or Escape closes it.
document.addEventListener('click', ({target}) => {
    if (target.matches('img[data-plot]')) {
        const viewer = Object.assign(document.createElement('dialog'), {className: 'enlarged'});
        viewer.append(Object.assign(new Image(), {src: target.src, alt: target.alt}));
        viewer.addEventListener('click', () => viewer.close());
        viewer.addEventListener('close', () => viewer.remove());
        document.body.append(viewer);
        viewer.showModal();
    }
});
