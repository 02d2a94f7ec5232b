- id: handbook
  title: Engineering Handbook
  entity: component:default/handbook
  language: en
- id: handbook-ja
  title: エンジニアリング・ハンドブック
  entity: component:default/handbook-ja
  language: ja
  origin: handbook
  contribute: https://git.example.com/handbook-ja
  rules:
    - guide/on-call/ > guide/toban/
    - '* > *'

- id: payments
  title: Payments SDK
  url: https://docs.example.com/payments
  language: en
  version: '3.4'
- id: payments-ja
  title: Payments SDK 日本語版
  url: https://ja.example.com/payments
  language: ja
  version: '3.4'
  origin: payments
  rules: ['reference/*/ > api/*.html | camel2snake']
- id: payments-ko
  title: Payments SDK 한국어판
  url: https://docs.example.net/ko/payments
  language: ko
  version: '3.2'
  origin: payments
  contribute: https://git.example.com/payments-ko
  rules: ['* > *']

# A language folder in each section.
- {
    id: sensor-start,
    title: 快速上手,
    entity: sensor-kit,
    path: start,
    language: zh-CN,
  }
- id: sensor-start-en
  title: Get started
  entity: sensor-kit
  path: start/en
  language: en
  origin: sensor-start
  rules: ['* > *']
- {
    id: sensor-more,
    title: 更多,
    entity: sensor-kit,
    path: more,
    language: zh-CN,
  }
- id: sensor-more-en
  title: More
  entity: sensor-kit
  path: more/en
  language: en
  origin: sensor-more
  rules: ['* > *']
