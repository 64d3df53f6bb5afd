import { Component } from 'beanscope/spring';

@Component
export class Oven {}
