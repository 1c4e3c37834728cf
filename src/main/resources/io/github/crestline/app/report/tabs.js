allure.api.addTab('behaviors', {
    title: 'Behaviors',
    icon: 'fa fa-list',
    route: 'behaviors(/)(:group)(/)(:result)(/)(:tab)(/)',
    onEnter: (testGroup, testResult, testResultTab) => new allure.components.TreeLayout({
        testGroup, testResult, testResultTab, tabName: 'Behaviors', baseUrl: 'behaviors', url: 'data/behaviors.json'
    })
});
